// Usage: node start.mjs twilio|stripe|stripe-charges
// Serves one stand-in on loopback, prints its port, and ends when its standard input does.
import { createEmulator } from "emulate";
import stripeCharges from "stripe-stateful-mock";

const service = process.argv[2];
if (service === "stripe-charges") {
    const server = stripeCharges.createExpressApp().listen(0, "127.0.0.1", () => console.log(server.address().port));
} else {
    console.log(new URL((await createEmulator({ service, port: 0, hostname: "127.0.0.1" })).url).port);
}
process.stdin.on("end", () => process.exit()).resume();
