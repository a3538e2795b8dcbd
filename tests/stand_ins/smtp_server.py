"""Usage: python3 smtp_server.py FOLDER starttls|tls|none

An aiosmtpd server on loopback. It prints its port, and ends when its standard input does. FOLDER has its key.pem and
certificate.pem, and gets what Python's own parser reads from each message: N.json, and N.pdf for an attachment.
The name in a recipient's address chooses a fault.
"""

import asyncio
import email
import email.policy
import json
import pathlib
import ssl
import sys

from aiosmtpd.smtp import SMTP, AuthResult

folder = pathlib.Path(sys.argv[1])
security = sys.argv[2]


class Mailbox:
    def __init__(self):
        self.count = 0

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("nobody@"):
            return "550 No such user"
        if address.startswith("full@"):
            return "452 Try later"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        self.store(session, envelope)
        name = envelope.rcpt_tos[0].split("@")[0]
        if name == "silent":
            server.transport.abort()
        if name == "greylisted" and self.count == 1:
            return "451 Try later"
        return "554 Not wanted" if name == "spam" else "250 OK"

    def store(self, session, envelope):
        self.count += 1
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        attachments = list(message.iter_attachments())
        for attachment in attachments:
            (folder / f"{self.count}.pdf").write_bytes(attachment.get_content())
        seen = {
            "recipients": envelope.rcpt_tos,
            "headers": {name.lower(): str(value) for name, value in message.items()},
            "text": message.get_body().get_content(),
            "attachments": [attachment.get_filename() for attachment in attachments],
            "defects": [type(defect).__name__ for part in message.walk() for defect in part.defects],
            "is_ascii": envelope.content.isascii(),
            "used_starttls": session.ssl is not None,
        }
        (folder / f"{self.count}.json").write_text(json.dumps(seen))


def check_password(server, session, envelope, mechanism, given):
    return AuthResult(success=(given.login, given.password) == (b"desk", b"mail-password"), handled=False)


async def serve():
    tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    tls.load_cert_chain(folder / "certificate.pem", folder / "key.pem")
    mailbox = Mailbox()
    loop = asyncio.get_running_loop()
    server = await loop.create_server(
        lambda: SMTP(
            mailbox,
            hostname="localhost",
            tls_context=tls if security == "starttls" else None,
            authenticator=check_password,
            auth_require_tls=security == "starttls",
        ),
        "127.0.0.1",
        0,
        ssl=tls if security == "tls" else None,
    )
    print(server.sockets[0].getsockname()[1], flush=True)
    await loop.run_in_executor(None, sys.stdin.read)


asyncio.run(serve())
