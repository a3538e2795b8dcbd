<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="id" sourcelanguage="en">
<context>
    <name>Code</name>
    <message>
        <source>abandoned</source>
        <translation>ditinggalkan</translation>
    </message>
    <message>
        <source>accounts</source>
        <translation>rekening</translation>
    </message>
    <message>
        <source>active</source>
        <translation>aktif</translation>
    </message>
    <message>
        <source>administrator</source>
        <translation>administrator</translation>
    </message>
    <message>
        <source>approved</source>
        <translation>disetujui</translation>
    </message>
    <message>
        <source>approver</source>
        <translation>penyetuju</translation>
    </message>
    <message>
        <source>auditor</source>
        <translation>auditor</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>dibatalkan</translation>
    </message>
    <message>
        <source>collecting</source>
        <translation>sedang ditagih</translation>
    </message>
    <message>
        <source>completed</source>
        <translation>selesai</translation>
    </message>
    <message>
        <source>contracts</source>
        <translation>akad</translation>
    </message>
    <message>
        <source>declined</source>
        <translation>ditolak</translation>
    </message>
    <message>
        <source>discarded</source>
        <translation>dibuang</translation>
    </message>
    <message>
        <source>donations</source>
        <translation>donasi</translation>
    </message>
    <message>
        <source>draft</source>
        <translation>draf</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>gagal</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>berakhir</translation>
    </message>
    <message>
        <source>gold</source>
        <translation>emas</translation>
    </message>
    <message>
        <source>interrupted</source>
        <translation>terputus</translation>
    </message>
    <message>
        <source>operator</source>
        <translation>operator</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>dijeda</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>tertunda</translation>
    </message>
    <message>
        <source>possessed</source>
        <translation>dikuasai</translation>
    </message>
    <message>
        <source>prices</source>
        <translation>harga</translation>
    </message>
    <message>
        <source>promised</source>
        <translation>dijanjikan</translation>
    </message>
    <message>
        <source>purchased</source>
        <translation>dibeli</translation>
    </message>
    <message>
        <source>queued</source>
        <translation>antre</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>ditolak</translation>
    </message>
    <message>
        <source>replaced</source>
        <translation>diganti</translation>
    </message>
    <message>
        <source>returned</source>
        <translation>diretur</translation>
    </message>
    <message>
        <source>running</source>
        <translation>berjalan</translation>
    </message>
    <message>
        <source>sending</source>
        <translation>sedang dikirim</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>terkirim</translation>
    </message>
    <message>
        <source>settled</source>
        <translation>lunas</translation>
    </message>
    <message>
        <source>silver</source>
        <translation>perak</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>dilewati</translation>
    </message>
    <message>
        <source>statements</source>
        <translation>rekening koran</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>dihentikan</translation>
    </message>
    <message>
        <source>suspense</source>
        <translation>di penampungan</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>tidak diketahui</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>menunggu</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>ditarik</translation>
    </message>
    <message>
        <source>withheld</source>
        <translation>ditahan</translation>
    </message>
    <message>
        <source>written-off</source>
        <translation>dihapus buku</translation>
    </message>
    <message>
        <source>bint_labun</source>
        <translation>bintu labun</translation>
    </message>
    <message>
        <source>bint_makhad</source>
        <translation>bintu makhad</translation>
    </message>
    <message>
        <source>hiqqah</source>
        <translation>hiqqah</translation>
    </message>
    <message>
        <source>jadhaah</source>
        <translation>jadza&apos;ah</translation>
    </message>
    <message>
        <source>musinnah</source>
        <translation>musinnah</translation>
    </message>
    <message>
        <source>none</source>
        <translation>tidak ada</translation>
    </message>
    <message>
        <source>return</source>
        <translation>imbal hasil</translation>
    </message>
    <message>
        <source>sheep</source>
        <translation>kambing</translation>
    </message>
    <message>
        <source>spending</source>
        <translation>pengeluaran</translation>
    </message>
    <message>
        <source>tabi</source>
        <translation>tabi&apos;</translation>
    </message>
    <message>
        <source>transfer</source>
        <translation>transfer</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ya</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>Look in:</source>
        <translation>Cari di:</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>&amp;Nama berkas:</translation>
    </message>
    <message>
        <source>Directory:</source>
        <translation>Folder:</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>Jenis berkas:</translation>
    </message>
    <message>
        <source>All Files (*)</source>
        <translation>Semua berkas (*)</translation>
    </message>
    <message>
        <source>Directories</source>
        <translation>Folder</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>&amp;Buka</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Simpan</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>&amp;Pilih</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Kembali</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Maju</translation>
    </message>
    <message>
        <source>Parent Directory</source>
        <translation>Folder induk</translation>
    </message>
    <message>
        <source>Create New Folder</source>
        <translation>Buat folder baru</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>Folder baru</translation>
    </message>
    <message>
        <source>&amp;New Folder</source>
        <translation>&amp;Folder baru</translation>
    </message>
    <message>
        <source>List View</source>
        <translation>Tampilan daftar</translation>
    </message>
    <message>
        <source>Detail View</source>
        <translation>Tampilan rinci</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Ganti nama</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Hapus</translation>
    </message>
    <message>
        <source>Show &amp;hidden files</source>
        <translation>Tampilkan berkas &amp;tersembunyi</translation>
    </message>
    <message>
        <source>%1 already exists.
Do you want to replace it?</source>
        <translation>%1 sudah ada.
Apakah Anda ingin menggantinya?</translation>
    </message>
    <message>
        <source>%1
File not found.
Please verify the correct file name was given.</source>
        <translation>%1
Berkas tidak ditemukan.
Pastikan nama berkas sudah benar.</translation>
    </message>
    <message>
        <source>%1
Directory not found.
Please verify the correct directory name was given.</source>
        <translation>%1
Folder tidak ditemukan.
Pastikan nama folder sudah benar.</translation>
    </message>
</context>
<context>
    <name>QFileSystemModel</name>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Ukuran</translation>
    </message>
    <message>
        <source>Date Modified</source>
        <translation>Tanggal diubah</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>Komputer</translation>
    </message>
</context>
<context>
    <name>QLineEdit</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Urungkan</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>U&amp;langi</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Po&amp;tong</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Salin</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Tem&amp;pel</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Hapus</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Pilih semua</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Batal</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Buka</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>&amp;Ya</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>&amp;Tidak</translation>
    </message>
</context>
<context>
    <name>QScrollBar</name>
    <message>
        <source>Scroll here</source>
        <translation>Gulir ke sini</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Paling atas</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>Paling bawah</translation>
    </message>
    <message>
        <source>Page up</source>
        <translation>Naik satu halaman</translation>
    </message>
    <message>
        <source>Page down</source>
        <translation>Turun satu halaman</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>Gulir ke atas</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>Gulir ke bawah</translation>
    </message>
    <message>
        <source>Left edge</source>
        <translation>Tepi kiri</translation>
    </message>
    <message>
        <source>Right edge</source>
        <translation>Tepi kanan</translation>
    </message>
    <message>
        <source>Page left</source>
        <translation>Satu halaman ke kiri</translation>
    </message>
    <message>
        <source>Page right</source>
        <translation>Satu halaman ke kanan</translation>
    </message>
    <message>
        <source>Scroll left</source>
        <translation>Gulir ke kiri</translation>
    </message>
    <message>
        <source>Scroll right</source>
        <translation>Gulir ke kanan</translation>
    </message>
</context>
<context>
    <name>QTabBar</name>
    <message>
        <source>Scroll Left</source>
        <translation>Gulir ke kiri</translation>
    </message>
    <message>
        <source>Scroll Right</source>
        <translation>Gulir ke kanan</translation>
    </message>
</context>
<context>
    <name>QWidgetTextControl</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Urungkan</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>U&amp;langi</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Po&amp;tong</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Salin</translation>
    </message>
    <message>
        <source>Copy &amp;Link Location</source>
        <translation>Salin &amp;alamat tautan</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>Tem&amp;pel</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Hapus</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Pilih semua</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>%1
See %2 --help.</source>
        <translation>%1
Lihat %2 --help.</translation>
    </message>
    <message>
        <source>%1 was given more than once.</source>
        <translation>%1 diberikan lebih dari sekali.</translation>
    </message>
    <message>
        <source>%1 needs a value, and is followed by another option.</source>
        <translation>%1 memerlukan nilai, tetapi diikuti opsi lain.</translation>
    </message>
    <message>
        <source>Unknown command, option or argument: %1</source>
        <translation>Perintah, opsi, atau argumen tidak dikenal: %1</translation>
    </message>
    <message>
        <source>Read settings from this TOML file</source>
        <translation>Baca pengaturan dari berkas TOML ini</translation>
    </message>
    <message>
        <source>Change one setting; may be repeated</source>
        <translation>Ubah satu pengaturan; dapat diulang</translation>
    </message>
    <message>
        <source>Speak en, ar or id</source>
        <translation>Gunakan bahasa en, ar, atau id</translation>
    </message>
    <message>
        <source>Print the version and exit</source>
        <translation>Tampilkan versi lalu keluar</translation>
    </message>
    <message>
        <source>The demo needs a temporary folder: %1</source>
        <translation>Demo memerlukan folder sementara: %1</translation>
    </message>
    <message>
        <source>Date Palm Trust</source>
        <translation>Yayasan Pohon Kurma</translation>
    </message>
    <message>
        <source>Monitoring endpoints: %1</source>
        <translation>Endpoint pemantauan: %1</translation>
    </message>
    <message>
        <source>There is no token, so only the bare health status answers. Set DIWAN_MONITOR_TOKEN, or run diwan-cli token new.</source>
        <translation>Tidak ada token, jadi hanya status kondisi dasar yang dijawab. Atur DIWAN_MONITOR_TOKEN, atau jalankan diwan-cli token new.</translation>
    </message>
    <message>
        <source>Resolve pending card payments</source>
        <translation>Selesaikan pembayaran kartu tertunda</translation>
    </message>
    <message>
        <source>Send failed notices again</source>
        <translation>Kirim ulang notifikasi yang gagal</translation>
    </message>
    <message>
        <source>Collect recurring gifts</source>
        <translation>Tagih donasi rutin</translation>
    </message>
    <message>
        <source>Collect due instalments</source>
        <translation>Tagih angsuran jatuh tempo</translation>
    </message>
    <message>
        <source>Remind of instalments</source>
        <translation>Ingatkan angsuran</translation>
    </message>
    <message>
        <source>Fetch metal prices</source>
        <translation>Ambil harga logam</translation>
    </message>
    <message>
        <source>Back up the book</source>
        <translation>Cadangkan buku</translation>
    </message>
    <message>
        <source>Sign the audit log</source>
        <translation>Tanda tangani log audit</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versi</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistem</translation>
    </message>
    <message>
        <source>Built with</source>
        <translation>Dibuat dengan</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Untuk</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Lisensi</translation>
    </message>
    <message>
        <source>The version, the licences, and where settings and logs are kept</source>
        <translation>Versi, lisensi, serta lokasi pengaturan dan log</translation>
    </message>
    <message>
        <source>Print Diwan&apos;s licence in full</source>
        <translation>Tampilkan lisensi Diwan selengkapnya</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Akun</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Pemilik</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Exemption</source>
        <translation>Pengecualian</translation>
    </message>
    <message>
        <source>It stays left out on earlier days. If the exemption was a mistake, give --undo.</source>
        <translation>Pada tanggal sebelumnya rekening tetap tidak dihitung. Jika pengecualian itu keliru, berikan --undo.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Dari</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>Nomornya</translation>
    </message>
    <message>
        <source>Import and list the accounts on which zakat is assessed</source>
        <translation>Impor dan tampilkan rekening yang dinilai zakatnya</translation>
    </message>
    <message>
        <source>Import balances: one account on one day in each row</source>
        <translation>Impor saldo: satu rekening pada satu tanggal per baris</translation>
    </message>
    <message>
        <source>List accounts with their latest balances</source>
        <translation>Tampilkan rekening beserta saldo terbarunya</translation>
    </message>
    <message>
        <source>Part of a number or a holder&apos;s name</source>
        <translation>Bagian dari nomor atau nama pemilik</translation>
    </message>
    <message>
        <source>Only those that are left out of zakat</source>
        <translation>Hanya yang dikecualikan dari zakat</translation>
    </message>
    <message>
        <source>Leave an account out of zakat</source>
        <translation>Kecualikan rekening dari zakat</translation>
    </message>
    <message>
        <source>Its holder pays for themselves</source>
        <translation>Pemiliknya membayar sendiri</translation>
    </message>
    <message>
        <source>By default, for all time</source>
        <translation>Bawaan: untuk semua waktu</translation>
    </message>
    <message>
        <source>End an account&apos;s exemption</source>
        <translation>Akhiri pengecualian rekening</translation>
    </message>
    <message>
        <source>Today by default</source>
        <translation>Bawaan: hari ini</translation>
    </message>
    <message>
        <source>Count it for all time, as if it had never been exempt</source>
        <translation>Hitung untuk semua waktu, seolah tidak pernah dikecualikan</translation>
    </message>
    <message>
        <source>What to do: %1</source>
        <translation>Yang perlu dilakukan: %1</translation>
    </message>
    <message>
        <source>No alert is active. Diwan watches only while the console, demo or serve has the book open.</source>
        <translation>Tidak ada peringatan aktif. Diwan hanya memantau selama buku dibuka oleh konsol, demo, atau serve.</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>Dimulai</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Berakhir</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Keparahan</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Peringatan</translation>
    </message>
    <message>
        <source>Dump</source>
        <translation>Dump</translation>
    </message>
    <message>
        <source>See the trouble that Diwan has noticed</source>
        <translation>Lihat masalah yang terdeteksi Diwan</translation>
    </message>
    <message>
        <source>List the active alerts, the gravest first, and then those that have ended</source>
        <translation>Tampilkan peringatan aktif, dari yang terberat, lalu yang sudah berakhir</translation>
    </message>
    <message>
        <source>Only those that last</source>
        <translation>Hanya yang masih berlangsung</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Pengajuan</translation>
    </message>
    <message>
        <source>Asked by</source>
        <translation>Diajukan oleh</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>Diajukan</translation>
    </message>
    <message>
        <source>Decided by</source>
        <translation>Diputuskan oleh</translation>
    </message>
    <message>
        <source>Because</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Ketentuan</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Nilai</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Perihal</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Ketentuan</translation>
    </message>
    <message>
        <source>Give the number of each request to approve.</source>
        <translation>Berikan nomor setiap pengajuan yang akan disetujui.</translation>
    </message>
    <message>
        <source>Approved, and carried out.</source>
        <translation>Disetujui dan dilaksanakan.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>%1 of the %2 requests were not completed.</source>
        <translation>%1 dari %2 pengajuan tidak terselesaikan.</translation>
    </message>
    <message>
        <source>No activation waits for approval.</source>
        <translation>Tidak ada aktivasi yang perlu menunggu persetujuan.</translation>
    </message>
    <message>
        <source>An activation waits if its price is above the limit, or in another currency.</source>
        <translation>Aktivasi menunggu jika harganya di atas batas, atau dalam mata uang lain.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Batas</translation>
    </message>
    <message>
        <source>What waits for a second operator</source>
        <translation>Yang menunggu operator kedua</translation>
    </message>
    <message>
        <source>List requests, the oldest first</source>
        <translation>Tampilkan pengajuan, dari yang terlama</translation>
    </message>
    <message>
        <source>waiting (the default), decided or all</source>
        <translation>waiting (bawaan), decided, atau all</translation>
    </message>
    <message>
        <source>Show exactly what is asked</source>
        <translation>Tampilkan persis apa yang diajukan</translation>
    </message>
    <message>
        <source>Check requests again, and carry them out</source>
        <translation>Periksa lagi pengajuan, lalu laksanakan</translation>
    </message>
    <message>
        <source>The number of each</source>
        <translation>Nomor masing-masing</translation>
    </message>
    <message>
        <source>Turn a request down</source>
        <translation>Tolak pengajuan</translation>
    </message>
    <message>
        <source>Take back a request of your own</source>
        <translation>Tarik pengajuan Anda sendiri</translation>
    </message>
    <message>
        <source>Show or set the price above which a contract&apos;s activation waits</source>
        <translation>Tampilkan atau atur batas harga yang membuat aktivasi akad menunggu</translation>
    </message>
    <message>
        <source>The new limit, or none</source>
        <translation>Batas baru, atau none</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entri</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Waktu</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Operasi</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Jejak</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumen</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Pesan</translation>
    </message>
    <message>
        <source>The audit chain is unbroken, and matches the records.</source>
        <translation>Rantai audit utuh dan sesuai dengan catatan.</translation>
    </message>
    <message>
        <source>Signed with</source>
        <translation>Ditandatangani dengan</translation>
    </message>
    <message>
        <source>Signed up to entry</source>
        <translation>Ditandatangani hingga entri</translation>
    </message>
    <message>
        <source>Its hash</source>
        <translation>Hash-nya</translation>
    </message>
    <message>
        <source>Public key</source>
        <translation>Kunci publik</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Berkas</translation>
    </message>
    <message>
        <source>The log is saved, but could not be signed. %1</source>
        <translation>Log tersimpan, tetapi tidak dapat ditandatangani. %1</translation>
    </message>
    <message>
        <source>The book is signed as it now is. The finding and your reason are in its audit log.</source>
        <translation>Buku ditandatangani apa adanya. Temuan dan alasan Anda ada di log auditnya.</translation>
    </message>
    <message>
        <source>Entries verified</source>
        <translation>Entri terverifikasi</translation>
    </message>
    <message>
        <source>First bad entry</source>
        <translation>Entri rusak pertama</translation>
    </message>
    <message>
        <source>Read, verify and export the audit log</source>
        <translation>Baca, verifikasi, dan ekspor log audit</translation>
    </message>
    <message>
        <source>List entries, the newest first</source>
        <translation>Tampilkan entri, dari yang terbaru</translation>
    </message>
    <message>
        <source>success, denied or error</source>
        <translation>success, denied, atau error</translation>
    </message>
    <message>
        <source>Part of an operation&apos;s name</source>
        <translation>Bagian dari nama operasi</translation>
    </message>
    <message>
        <source>Anywhere in the entry, such as a trace</source>
        <translation>Di mana saja dalam entri, misalnya jejak</translation>
    </message>
    <message>
        <source>Verify the hash chain, the records that it covers, and its signed checkpoints</source>
        <translation>Verifikasi rantai hash, catatan yang dicakupnya, dan checkpoint bertanda tangannya</translation>
    </message>
    <message>
        <source>Also hold it to checkpoints, or a log, saved earlier</source>
        <translation>Bandingkan juga dengan checkpoint, atau log, yang disimpan sebelumnya</translation>
    </message>
    <message>
        <source>Every checkpoint must be signed with this key</source>
        <translation>Semua checkpoint harus ditandatangani dengan kunci ini</translation>
    </message>
    <message>
        <source>Sign the log, and save its checkpoints to be kept elsewhere</source>
        <translation>Tanda tangani log, dan simpan checkpoint-nya untuk ditaruh di tempat lain</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>Berkas yang akan ditulis</translation>
    </message>
    <message>
        <source>Sign the log, and save it in a form that can be verified without Diwan</source>
        <translation>Tanda tangani log, dan simpan dalam bentuk yang dapat diverifikasi tanpa Diwan</translation>
    </message>
    <message>
        <source>Take a book that contradicts its checkpoints as it now is</source>
        <translation>Terima apa adanya buku yang bertentangan dengan checkpoint-nya</translation>
    </message>
    <message>
        <source>The backup is made and verified.</source>
        <translation>Cadangan telah dibuat dan diverifikasi.</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Dibuat</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Byte</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Folder</translation>
    </message>
    <message>
        <source>Book</source>
        <translation>Buku</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>Terjadwal</translation>
    </message>
    <message>
        <source>The book is restored, with the operators and passwords that it had then. Sign in with one of those, and it asks the gateway what it did since.</source>
        <translation>Buku dipulihkan, dengan operator dan kata sandi pada saat itu. Masuklah dengan salah satunya, dan Diwan akan menanyakan ke gateway apa yang terjadi sejak itu.</translation>
    </message>
    <message>
        <source>Make a verified backup, while the book is in use</source>
        <translation>Buat cadangan terverifikasi, selagi buku digunakan</translation>
    </message>
    <message>
        <source>A new file; by default, one in the book&apos;s folder of backups</source>
        <translation>Berkas baru; bawaan: di folder cadangan buku</translation>
    </message>
    <message>
        <source>List what is in the book&apos;s folder of backups</source>
        <translation>Tampilkan isi folder cadangan buku</translation>
    </message>
    <message>
        <source>Put a backup in the book&apos;s place, keep what was there, and ask the gateway what it did since</source>
        <translation>Ganti buku dengan cadangan, simpan isi sebelumnya, dan tanyakan ke gateway apa yang terjadi sejak itu</translation>
    </message>
    <message>
        <source>The backup</source>
        <translation>Cadangannya</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>Kredit</translation>
    </message>
    <message>
        <source>Debits</source>
        <translation>Debit</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>Laporan</translation>
    </message>
    <message>
        <source>Unbalanced</source>
        <translation>Tidak seimbang</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Pekerjaan</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Ke</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entri</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Saldo awal</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Saldo akhir</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Masalah</translation>
    </message>
    <message>
        <source>The bank says</source>
        <translation>Keterangan bank</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Pencocokan</translation>
    </message>
    <message>
        <source>In the book</source>
        <translation>Ada di buku</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>Journal entry</source>
        <translation>Entri jurnal</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Keterangan</translation>
    </message>
    <message>
        <source>Give either --entry or --all.</source>
        <translation>Berikan salah satu: --entry atau --all.</translation>
    </message>
    <message>
        <source>Nothing is suggested for entry %1.</source>
        <translation>Tidak ada saran untuk mutasi %1.</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Cocok</translation>
    </message>
    <message>
        <source>Changed meanwhile</source>
        <translation>Baru saja berubah</translation>
    </message>
    <message>
        <source>Suggestions left</source>
        <translation>Saran tersisa</translation>
    </message>
    <message>
        <source>Give --entry and --journal, each as often as needed.</source>
        <translation>Berikan --entry dan --journal, masing-masing sebanyak yang diperlukan.</translation>
    </message>
    <message>
        <source>Taken back</source>
        <translation>Dibatalkan</translation>
    </message>
    <message>
        <source>Give either --donor or --contract.</source>
        <translation>Berikan salah satu: --donor atau --contract.</translation>
    </message>
    <message>
        <source>The book may have this already, as journal entry %1. Confirm that, or give --new.</source>
        <translation>Ini mungkin sudah ada di buku, sebagai entri jurnal %1. Konfirmasikan itu, atau berikan --new.</translation>
    </message>
    <message>
        <source>The book may have this already: statements unmatched lists its amount within a week. Match it by hand, or give --new.</source>
        <translation>Ini mungkin sudah ada di buku: statements unmatched menampilkan jumlah yang sama dalam rentang seminggu. Cocokkan manual, atau berikan --new.</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Kuitansi</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>Akad</translation>
    </message>
    <message>
        <source>An account&apos;s statements give no balance, so it is taken to have opened empty.</source>
        <translation>Rekening koran suatu rekening tidak mencantumkan saldo, jadi saldo awalnya dianggap nol.</translation>
    </message>
    <message>
        <source>At the bank</source>
        <translation>Di bank</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Selisih</translation>
    </message>
    <message>
        <source>Explained by</source>
        <translation>Disebabkan oleh</translation>
    </message>
    <message>
        <source>Your account at the bank: for all of a table, or where a file names none</source>
        <translation>Rekening Anda di bank: untuk seluruh tabel, atau jika berkas tidak menyebutnya</translation>
    </message>
    <message>
        <source>An entry of the bank; may be repeated</source>
        <translation>Mutasi bank; dapat diulang</translation>
    </message>
    <message>
        <source>Part of a name or a reference</source>
        <translation>Bagian dari nama atau referensi</translation>
    </message>
    <message>
        <source>Only those that are open, or matched</source>
        <translation>Hanya yang open (terbuka), atau matched (cocok)</translation>
    </message>
    <message>
        <source>Only this currency</source>
        <translation>Hanya mata uang ini</translation>
    </message>
    <message>
        <source>On or after this day</source>
        <translation>Pada atau setelah tanggal ini</translation>
    </message>
    <message>
        <source>On or before this day</source>
        <translation>Pada atau sebelum tanggal ini</translation>
    </message>
    <message>
        <source>All that rest on a reference or a name</source>
        <translation>Semua yang berdasarkan referensi atau nama</translation>
    </message>
    <message>
        <source>With --all: those that rest on amount and date too</source>
        <translation>Dengan --all: juga yang berdasarkan jumlah dan tanggal</translation>
    </message>
    <message>
        <source>An entry of the journal; may be repeated</source>
        <translation>Entri jurnal; dapat diulang</translation>
    </message>
    <message>
        <source>An open credit</source>
        <translation>Mutasi kredit yang terbuka</translation>
    </message>
    <message>
        <source>As a gift from this donor, or Anonymous</source>
        <translation>Sebagai donasi dari donatur ini, atau Anonim</translation>
    </message>
    <message>
        <source>Of the gift; sadaqah by default</source>
        <translation>Untuk donasi itu; bawaan: sadaqah</translation>
    </message>
    <message>
        <source>As a payment on this contract</source>
        <translation>Sebagai pembayaran akad ini</translation>
    </message>
    <message>
        <source>Even though the book may have it already</source>
        <translation>Meskipun mungkin sudah ada di buku</translation>
    </message>
    <message>
        <source>The end of the latest statement by default</source>
        <translation>Bawaan: akhir rekening koran terbaru</translation>
    </message>
    <message>
        <source>Import the bank&apos;s statements, and reconcile them with the book</source>
        <translation>Impor rekening koran, dan rekonsiliasikan dengan buku</translation>
    </message>
    <message>
        <source>Import camt.053, MT940, OFX or a bank&apos;s table</source>
        <translation>Impor camt.053, MT940, OFX, atau tabel dari bank</translation>
    </message>
    <message>
        <source>List the statements, with their gaps</source>
        <translation>Tampilkan rekening koran, beserta selisihnya</translation>
    </message>
    <message>
        <source>List the bank&apos;s entries, with what is suggested</source>
        <translation>Tampilkan mutasi bank, beserta sarannya</translation>
    </message>
    <message>
        <source>List what the book has, and no entry is matched to</source>
        <translation>Tampilkan pos di buku yang belum cocok dengan mutasi mana pun</translation>
    </message>
    <message>
        <source>Confirm suggested matches</source>
        <translation>Konfirmasi saran pencocokan</translation>
    </message>
    <message>
        <source>Match entries by hand; the two sides must be equal</source>
        <translation>Cocokkan entri secara manual; kedua sisi harus sama</translation>
    </message>
    <message>
        <source>Take a match back</source>
        <translation>Batalkan pencocokan</translation>
    </message>
    <message>
        <source>Book an open credit as a donation or an instalment</source>
        <translation>Bukukan mutasi kredit terbuka sebagai donasi atau angsuran</translation>
    </message>
    <message>
        <source>Show the bank against the book</source>
        <translation>Tampilkan perbandingan bank dengan buku</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Sandbox</source>
        <translation>Sandbox</translation>
    </message>
    <message>
        <source>The book is not sound.</source>
        <translation>Buku tidak dalam keadaan baik.</translation>
    </message>
    <message>
        <source>The book is sound: its file, audit chain, journal and records all agree.</source>
        <translation>Buku dalam keadaan baik: berkas, rantai audit, jurnal, dan catatannya saling sesuai.</translation>
    </message>
    <message>
        <source>The book has problems:</source>
        <translation>Buku bermasalah:</translation>
    </message>
    <message>
        <source>Make a new book</source>
        <translation>Buat buku baru</translation>
    </message>
    <message>
        <source>The institution&apos;s name</source>
        <translation>Nama lembaga</translation>
    </message>
    <message>
        <source>The book&apos;s own currency, such as USD</source>
        <translation>Mata uang buku, misalnya USD</translation>
    </message>
    <message>
        <source>Use a simulated gateway, mail, SMS and price feed</source>
        <translation>Gunakan gateway, email, SMS, dan sumber harga simulasi</translation>
    </message>
    <message>
        <source>Check the file, the audit chain, the journal and every record</source>
        <translation>Periksa berkas, rantai audit, jurnal, dan semua catatan</translation>
    </message>
    <message>
        <source>Payment</source>
        <translation>Pembayaran</translation>
    </message>
    <message>
        <source>Paid to</source>
        <translation>Dibayar kepada</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Melalui</translation>
    </message>
    <message>
        <source>Held for charity</source>
        <translation>Dana kebajikan</translation>
    </message>
    <message>
        <source>Pay out the late charges that are held for charity</source>
        <translation>Salurkan denda yang ditampung sebagai dana kebajikan</translation>
    </message>
    <message>
        <source>Record a payment to a charity</source>
        <translation>Catat penyaluran ke lembaga sosial</translation>
    </message>
    <message>
        <source>The charity</source>
        <translation>Lembaga sosialnya</translation>
    </message>
    <message>
        <source>No more than is held</source>
        <translation>Tidak melebihi saldo</translation>
    </message>
    <message>
        <source>transfer (the default), cash or cheque</source>
        <translation>transfer (bawaan), cash, atau cheque</translation>
    </message>
    <message>
        <source>Undo a payment that was recorded by mistake</source>
        <translation>Urungkan pembayaran yang keliru dicatat</translation>
    </message>
    <message>
        <source>The payment&apos;s number</source>
        <translation>Nomor pembayaran</translation>
    </message>
    <message>
        <source>List the payments</source>
        <translation>Tampilkan pembayaran</translation>
    </message>
    <message>
        <source>The business date, Gregorian or Hijri; today by default</source>
        <translation>Tanggal transaksi, Masehi atau Hijriah; bawaan: hari ini</translation>
    </message>
    <message>
        <source>Refuse unless the field still has this value; may be repeated</source>
        <translation>Tolak kecuali isian masih bernilai ini; dapat diulang</translation>
    </message>
    <message>
        <source>List at most this many</source>
        <translation>Tampilkan paling banyak sejumlah ini</translation>
    </message>
    <message>
        <source>Answer the monitoring endpoints on this loopback port; 0 picks a free one</source>
        <translation>Layani endpoint pemantauan di port loopback ini; 0 memilih port yang kosong</translation>
    </message>
    <message>
        <source>An ISO 4217 code; the book&apos;s by default</source>
        <translation>Kode ISO 4217; bawaan: mata uang buku</translation>
    </message>
    <message>
        <source>With the same key again, nothing is done twice</source>
        <translation>Dengan kunci yang sama, tidak ada yang dilakukan dua kali</translation>
    </message>
    <message>
        <source>Why; the book keeps it for good</source>
        <translation>Alasannya; tersimpan permanen di buku</translation>
    </message>
    <message>
        <source>Stripe&apos;s cus_…/pm_…; in a sandbox, ok (the default), declined or lost-reply</source>
        <translation>cus_…/pm_… dari Stripe; di sandbox, ok (bawaan), declined, atau lost-reply</translation>
    </message>
    <message>
        <source>cash (the default), transfer, cheque or card</source>
        <translation>cash (bawaan), transfer, cheque, atau card</translation>
    </message>
    <message>
        <source>The contract&apos;s number</source>
        <translation>Nomor akad</translation>
    </message>
    <message>
        <source>From what the regime gives, the default, up to the unearned profit</source>
        <translation>Dari potongan menurut regulasi (bawaan) hingga margin yang belum diakui</translation>
    </message>
    <message>
        <source>Where to send notices</source>
        <translation>Tujuan pengiriman notifikasi</translation>
    </message>
    <message>
        <source>Where to send them by SMS</source>
        <translation>Tujuan pengirimannya lewat SMS</translation>
    </message>
    <message>
        <source>The language of their receipts and notices: en, ar or id</source>
        <translation>Bahasa kuitansi dan notifikasinya: en, ar, atau id</translation>
    </message>
    <message>
        <source>file, line %1</source>
        <translation>berkas, baris %1</translation>
    </message>
    <message>
        <source>default</source>
        <translation>bawaan</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Pengaturan</translation>
    </message>
    <message>
        <source>Such as services.gateway.time_limit</source>
        <translation>Misalnya services.gateway.time_limit</translation>
    </message>
    <message>
        <source>See and change the settings</source>
        <translation>Lihat dan ubah pengaturan</translation>
    </message>
    <message>
        <source>Print each setting and where its value came from; needs no book</source>
        <translation>Tampilkan setiap pengaturan dan asal nilainya; tidak perlu buku</translation>
    </message>
    <message>
        <source>Only this one, or those under it</source>
        <translation>Hanya yang ini, atau yang di bawahnya</translation>
    </message>
    <message>
        <source>Save a setting in the file, and audit the change in the book</source>
        <translation>Simpan pengaturan di berkas, dan audit perubahannya di buku</translation>
    </message>
    <message>
        <source>Such as 20s</source>
        <translation>Misalnya 20s</translation>
    </message>
    <message>
        <source>Put a setting&apos;s default back</source>
        <translation>Kembalikan pengaturan ke bawaan</translation>
    </message>
    <message>
        <source>Give either %1 or %2.</source>
        <translation>Berikan salah satu: %1 atau %2.</translation>
    </message>
    <message>
        <source>Who buys the asset</source>
        <translation>Pembeli aset</translation>
    </message>
    <message>
        <source>From whom the institution buys it</source>
        <translation>Pihak yang menjualnya kepada lembaga</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>Nama asetnya</translation>
    </message>
    <message>
        <source>A year, on what is overdue; by default 1 in Malaysia, and none elsewhere</source>
        <translation>Per tahun, atas tunggakan; bawaan: 1 di Malaysia, dan tidak ada di tempat lain</translation>
    </message>
    <message>
        <source>goods (the default), vehicle or property</source>
        <translation>goods (bawaan), vehicle, atau property</translation>
    </message>
    <message>
        <source>aaoifi (the default), malaysia or saudi</source>
        <translation>aaoifi (bawaan), malaysia, atau saudi</translation>
    </message>
    <message>
        <source>What the institution pays the supplier</source>
        <translation>Yang dibayar lembaga kepada pemasok</translation>
    </message>
    <message>
        <source>What it pays others to acquire the asset; they join the cost</source>
        <translation>Yang dibayar kepada pihak lain untuk memperoleh aset; masuk ke harga pokok</translation>
    </message>
    <message>
        <source>Collected at the sale</source>
        <translation>Ditagih saat penjualan</translation>
    </message>
    <message>
        <source>Profit a year, on the cost less the down payment</source>
        <translation>Margin per tahun, atas harga pokok dikurangi uang muka</translation>
    </message>
    <message>
        <source>A fixed profit, in place of --rate</source>
        <translation>Margin tetap, sebagai ganti --rate</translation>
    </message>
    <message>
        <source>The number of monthly instalments</source>
        <translation>Banyaknya angsuran bulanan</translation>
    </message>
    <message>
        <source>The first instalment is due a month after this day</source>
        <translation>Angsuran pertama jatuh tempo sebulan setelah tanggal ini</translation>
    </message>
    <message>
        <source>In place of --start</source>
        <translation>Sebagai ganti --start</translation>
    </message>
    <message>
        <source>flat (the default), annuity or equal-principal</source>
        <translation>flat (bawaan), annuity, atau equal-principal</translation>
    </message>
    <message>
        <source>How profit is earned: effective (the default), straight-line or rule-of-78</source>
        <translation>Cara margin diakui: effective (bawaan), straight-line, atau rule-of-78</translation>
    </message>
    <message>
        <source>Round instalments to this; the last takes the rest</source>
        <translation>Bulatkan angsuran ke kelipatan ini; sisanya masuk angsuran terakhir</translation>
    </message>
    <message>
        <source>Take a murabaha from promise to settlement</source>
        <translation>Kelola murabahah dari janji hingga pelunasan</translation>
    </message>
    <message>
        <source>Work out a price and its schedule; it needs no book</source>
        <translation>Hitung harga dan jadwalnya; tidak perlu buku</translation>
    </message>
    <message>
        <source>Record the promise and its terms</source>
        <translation>Catat janji dan ketentuannya</translation>
    </message>
    <message>
        <source>Show a contract as it stood on a day</source>
        <translation>Tampilkan posisi akad pada suatu tanggal</translation>
    </message>
    <message>
        <source>Quote what settles a contract on any day; --pdf saves the letter</source>
        <translation>Simulasikan pelunasan akad pada tanggal mana pun; --pdf menyimpan suratnya</translation>
    </message>
    <message>
        <source>Save the card from which due instalments are collected</source>
        <translation>Simpan kartu untuk penagihan angsuran yang jatuh tempo</translation>
    </message>
    <message>
        <source>Stop collecting</source>
        <translation>Hentikan penagihan</translation>
    </message>
    <message>
        <source>Move running contracts in, with what was paid up to --date</source>
        <translation>Migrasikan akad berjalan, dengan pembayaran hingga --date</translation>
    </message>
    <message>
        <source>--amount is required.</source>
        <translation>--amount wajib diisi.</translation>
    </message>
    <message>
        <source>--reason is required.</source>
        <translation>--reason wajib diisi.</translation>
    </message>
    <message>
        <source>What a bought asset fetched, resold or returned</source>
        <translation>Hasil penjualan kembali atau retur aset yang sudah dibeli</translation>
    </message>
    <message>
        <source>How much</source>
        <translation>Jumlahnya</translation>
    </message>
    <message>
        <source>All of it by default</source>
        <translation>Bawaan: seluruhnya</translation>
    </message>
    <message>
        <source>Refused unless it is the contract&apos;s</source>
        <translation>Ditolak jika berbeda dari mata uang akad</translation>
    </message>
    <message>
        <source>transfer (the default), cash, cheque, or on-account with the supplier</source>
        <translation>transfer (bawaan), cash, cheque, atau on-account (utang kepada pemasok)</translation>
    </message>
    <message>
        <source>Take a security deposit (hamish jiddiyyah) before the sale</source>
        <translation>Terima uang jaminan (hamish jiddiyah) sebelum penjualan</translation>
    </message>
    <message>
        <source>Record that the institution bought the asset</source>
        <translation>Catat bahwa lembaga telah membeli aset</translation>
    </message>
    <message>
        <source>Pay for an asset that was bought on account</source>
        <translation>Bayar aset yang dibeli secara utang</translation>
    </message>
    <message>
        <source>Record that it took possession</source>
        <translation>Catat bahwa lembaga telah menguasainya</translation>
    </message>
    <message>
        <source>Conclude the sale, and collect the down payment</source>
        <translation>Laksanakan penjualan, dan tagih uang muka</translation>
    </message>
    <message>
        <source>End a contract before its sale</source>
        <translation>Akhiri akad sebelum penjualan</translation>
    </message>
    <message>
        <source>The customer withdrew: keep the actual loss from the deposit</source>
        <translation>Nasabah mundur: ambil kerugian riil dari uang jaminan</translation>
    </message>
    <message>
        <source>Pass a supplier&apos;s later discount on to the customer</source>
        <translation>Teruskan diskon susulan dari pemasok kepada nasabah</translation>
    </message>
    <message>
        <source>Take a payment, towards the oldest unpaid instalment</source>
        <translation>Terima pembayaran, untuk angsuran terlama yang belum dibayar</translation>
    </message>
    <message>
        <source>Pay the late charge instead; all of it by default</source>
        <translation>Bayar dendanya saja; bawaan: seluruhnya</translation>
    </message>
    <message>
        <source>Undo a payment or a write-off; a card payment goes back to its card</source>
        <translation>Urungkan pembayaran atau hapus buku; pembayaran kartu kembali ke kartunya</translation>
    </message>
    <message>
        <source>Its key, or its entry&apos;s number</source>
        <translation>Kuncinya, atau nomor entrinya</translation>
    </message>
    <message>
        <source>The card&apos;s bank has taken the money back already</source>
        <translation>Bank penerbit kartu sudah menarik kembali uangnya</translation>
    </message>
    <message>
        <source>Give the customer&apos;s credit back</source>
        <translation>Kembalikan kelebihan bayar nasabah</translation>
    </message>
    <message>
        <source>Forgive a part of the price</source>
        <translation>Bebaskan sebagian harga</translation>
    </message>
    <message>
        <source>Forgive the late charge instead; all of it by default</source>
        <translation>Bebaskan dendanya saja; bawaan: seluruhnya</translation>
    </message>
    <message>
        <source>Stop late charges, reminders and card collections</source>
        <translation>Hentikan denda, pengingat, dan penagihan kartu</translation>
    </message>
    <message>
        <source>The hardship is over</source>
        <translation>Masa sulit sudah berakhir</translation>
    </message>
    <message>
        <source>Spread what is outstanding over new instalments, adding nothing</source>
        <translation>Bagi sisa kewajiban ke angsuran baru, tanpa tambahan</translation>
    </message>
    <message>
        <source>How many instalments</source>
        <translation>Banyaknya angsuran</translation>
    </message>
    <message>
        <source>When the first is due</source>
        <translation>Jatuh tempo angsuran pertama</translation>
    </message>
    <message>
        <source>Write off what is outstanding; later payments are recoveries</source>
        <translation>Hapus buku sisa kewajiban; pembayaran berikutnya menjadi penerimaan setelah hapus buku</translation>
    </message>
    <message>
        <source>Take what settles the contract, and close it</source>
        <translation>Terima pelunasan akad, lalu tutup akadnya</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Harga pokok</translation>
    </message>
    <message>
        <source>Of which direct costs</source>
        <translation>Termasuk biaya langsung</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Margin</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Harga</translation>
    </message>
    <message>
        <source>Down payment</source>
        <translation>Uang muka</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Jadwal</translation>
    </message>
    <message>
        <source>Effective rate, %</source>
        <translation>Tingkat efektif, %</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Terutang</translation>
    </message>
    <message>
        <source>Principal</source>
        <translation>Pokok</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>Per</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Nasabah</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Pemasok</translation>
    </message>
    <message>
        <source>Asset</source>
        <translation>Aset</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>Regulasi</translation>
    </message>
    <message>
        <source>Deposit held</source>
        <translation>Uang jaminan</translation>
    </message>
    <message>
        <source>Owed to the supplier</source>
        <translation>Utang kepada pemasok</translation>
    </message>
    <message>
        <source>Paid</source>
        <translation>Dibayar</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>Dibebaskan</translation>
    </message>
    <message>
        <source>Written off, and not recovered</source>
        <translation>Dihapus buku, dan belum diterima kembali</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>Sisa kewajiban</translation>
    </message>
    <message>
        <source>Arrears</source>
        <translation>Tunggakan</translation>
    </message>
    <message>
        <source>Days late</source>
        <translation>Hari telat</translation>
    </message>
    <message>
        <source>Oldest unpaid</source>
        <translation>Tunggakan terlama</translation>
    </message>
    <message>
        <source>In hardship</source>
        <translation>Masa sulit</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Kartu</translation>
    </message>
    <message>
        <source>Late charge</source>
        <translation>Denda</translation>
    </message>
    <message>
        <source>Customer&apos;s credit</source>
        <translation>Kelebihan bayar</translation>
    </message>
    <message>
        <source>Unearned profit</source>
        <translation>Margin belum diakui</translation>
    </message>
    <message>
        <source>Unpaid</source>
        <translation>Belum dibayar</translation>
    </message>
    <message>
        <source>Reversed by</source>
        <translation>Dibalik oleh</translation>
    </message>
    <message>
        <source>Earned in its month</source>
        <translation>Diakui pada bulannya</translation>
    </message>
    <message>
        <source>Rebate given</source>
        <translation>Potongan diberikan</translation>
    </message>
    <message>
        <source>Rebate</source>
        <translation>Potongan</translation>
    </message>
    <message>
        <source>Payable</source>
        <translation>Harus dibayar</translation>
    </message>
    <message>
        <source>Gregorian</source>
        <translation>Masehi</translation>
    </message>
    <message>
        <source>Hijri</source>
        <translation>Hijriah</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>Tertulis</translation>
    </message>
    <message>
        <source>This is not a Hijri date. Write it as 1446-09-01, with AH after a year outside 1300 to 1600.</source>
        <translation>Ini bukan tanggal Hijriah. Tulis seperti 1446-09-01, dengan AH di belakangnya jika tahunnya di luar 1300 sampai 1600.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Bulan</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>Mulai</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Hari</translation>
    </message>
    <message>
        <source>Sighted</source>
        <translation>Dirukyat</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Peringatan: %1</translation>
    </message>
    <message>
        <source>Convert dates by Umm al-Qura, with the book&apos;s sightings if there is a book</source>
        <translation>Konversi tanggal menurut Ummul Qura, dengan rukyat di buku jika ada buku</translation>
    </message>
    <message>
        <source>Give a day&apos;s Hijri date</source>
        <translation>Ubah tanggal Masehi ke Hijriah</translation>
    </message>
    <message>
        <source>Give a Hijri date&apos;s day</source>
        <translation>Ubah tanggal Hijriah ke Masehi</translation>
    </message>
    <message>
        <source>Such as 1446-09-01</source>
        <translation>Misalnya 1446-09-01</translation>
    </message>
    <message>
        <source>List the months of a Hijri year</source>
        <translation>Tampilkan bulan-bulan dalam satu tahun Hijriah</translation>
    </message>
    <message>
        <source>This one by default</source>
        <translation>Bawaan: tahun ini</translation>
    </message>
    <message>
        <source>Move the start of one Hijri month to the day that the moon gave</source>
        <translation>Geser awal satu bulan Hijriah ke tanggal hasil rukyat</translation>
    </message>
    <message>
        <source>Such as 1447-09</source>
        <translation>Misalnya 1447-09</translation>
    </message>
    <message>
        <source>Its first day, as YYYY-MM-DD</source>
        <translation>Hari pertamanya, sebagai YYYY-MM-DD</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>Eksekutor</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Selesai</translation>
    </message>
    <message>
        <source>Peak threads</source>
        <translation>Puncak thread</translation>
    </message>
    <message>
        <source>Peak active</source>
        <translation>Puncak aktif</translation>
    </message>
    <message>
        <source>Peak queued</source>
        <translation>Puncak antre</translation>
    </message>
    <message>
        <source>Peak waiting</source>
        <translation>Puncak menunggu</translation>
    </message>
    <message>
        <source>Drill: %1. Watch: %2</source>
        <translation>Latihan: %1. Amati: %2</translation>
    </message>
    <message>
        <source>The drill passed. %1</source>
        <translation>Latihan berhasil. %1</translation>
    </message>
    <message>
        <source>The drill failed. %1</source>
        <translation>Latihan gagal. %1</translation>
    </message>
    <message>
        <source>a scratch book</source>
        <translation>buku sementara</translation>
    </message>
    <message>
        <source>Making a year of sample data in %1, then %2 s of live traffic…</source>
        <translation>Membuat data contoh setahun di %1, disusul lalu lintas langsung selama %2 dtk…</translation>
    </message>
    <message>
        <source>Making a year of sample data in %1…</source>
        <translation>Membuat data contoh setahun di %1…</translation>
    </message>
    <message>
        <source>%1 is not a sandbox, so it was left alone and a scratch book was used.</source>
        <translation>%1 bukan sandbox, jadi dibiarkan dan buku sementara yang dipakai.</translation>
    </message>
    <message>
        <source>Donations</source>
        <translation>Donasi</translation>
    </message>
    <message>
        <source>Zakat assessments</source>
        <translation>Penilaian zakat</translation>
    </message>
    <message>
        <source>Contracts activated</source>
        <translation>Akad diaktifkan</translation>
    </message>
    <message>
        <source>Audit entries</source>
        <translation>Entri audit</translation>
    </message>
    <message>
        <source>Run the offline demo, on a scratch book unless a new or sandbox one is named</source>
        <translation>Jalankan demo luring, di buku sementara kecuali buku baru atau sandbox disebutkan</translation>
    </message>
    <message>
        <source>How long the live traffic lasts; 10 by default, and 0 before a drill</source>
        <translation>Lama lalu lintas langsung; bawaan: 10, dan 0 sebelum latihan</translation>
    </message>
    <message>
        <source>Chooses the made-up data; 1 by default</source>
        <translation>Menentukan data rekaan; bawaan: 1</translation>
    </message>
    <message>
        <source>Then run a drill: %1</source>
        <translation>Lalu jalankan latihan: %1</translation>
    </message>
    <message>
        <source>Refunded</source>
        <translation>Dikembalikan</translation>
    </message>
    <message>
        <source>Left of the gift</source>
        <translation>Sisa donasi</translation>
    </message>
    <message>
        <source>The receipts are %1 to %2.</source>
        <translation>Kuitansinya %1 sampai %2.</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Batch</translation>
    </message>
    <message>
        <source>Gifts</source>
        <translation>Donasi</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>Donatur</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>Rows exported</source>
        <translation>Baris diekspor</translation>
    </message>
    <message>
        <source>Demo: no real money moved.</source>
        <translation>Demo: tidak ada uang sungguhan yang berpindah.</translation>
    </message>
    <message>
        <source>The donor&apos;s name, or Anonymous</source>
        <translation>Nama donatur, atau Anonim</translation>
    </message>
    <message>
        <source>With a decimal point and no grouping</source>
        <translation>Dengan titik desimal dan tanpa pemisah ribuan</translation>
    </message>
    <message>
        <source>sadaqah by default</source>
        <translation>Bawaan: sadaqah</translation>
    </message>
    <message>
        <source>The fund of every row</source>
        <translation>Dana untuk semua baris</translation>
    </message>
    <message>
        <source>Collect each row by card</source>
        <translation>Tagih tiap baris lewat kartu</translation>
    </message>
    <message>
        <source>Send each donor a receipt, though nothing is charged</source>
        <translation>Kirim kuitansi ke tiap donatur, meskipun tidak ada penagihan</translation>
    </message>
    <message>
        <source>Its receipt number, or the key that it was taken with</source>
        <translation>Nomor kuitansinya, atau kunci yang dipakai saat diterima</translation>
    </message>
    <message>
        <source>All that is left of it by default</source>
        <translation>Bawaan: seluruh sisanya</translation>
    </message>
    <message>
        <source>The way that the gift came by default</source>
        <translation>Bawaan: sama dengan cara donasi diterima</translation>
    </message>
    <message>
        <source>How many gifts there should be</source>
        <translation>Banyaknya donasi yang seharusnya</translation>
    </message>
    <message>
        <source>What they should come to</source>
        <translation>Total yang seharusnya</translation>
    </message>
    <message>
        <source>DONOR;AMOUNT;FUND;CHEQUE;EMAIL;PHONE, once for each. Only the amount is needed</source>
        <translation>DONATUR;JUMLAH;DANA;CEK;EMAIL;TELEPON, sekali untuk tiap donasi. Hanya jumlah yang wajib</translation>
    </message>
    <message>
        <source>Only this fund</source>
        <translation>Hanya dana ini</translation>
    </message>
    <message>
        <source>Only this donor</source>
        <translation>Hanya donatur ini</translation>
    </message>
    <message>
        <source>Part of a donor&apos;s name or address, or a receipt number</source>
        <translation>Bagian dari nama atau alamat donatur, atau nomor kuitansi</translation>
    </message>
    <message>
        <source>With the zakat fund: the holder, or account, whose zakat it pays</source>
        <translation>Untuk dana zakat: pemilik, atau rekening, yang dibayar zakatnya</translation>
    </message>
    <message>
        <source>Take, import, refund and list donations</source>
        <translation>Terima, impor, kembalikan, dan tampilkan donasi</translation>
    </message>
    <message>
        <source>Take one donation</source>
        <translation>Terima satu donasi</translation>
    </message>
    <message>
        <source>Import a file of donations</source>
        <translation>Impor berkas donasi</translation>
    </message>
    <message>
        <source>Record a tray of cash and cheques</source>
        <translation>Catat sekotak uang tunai dan cek</translation>
    </message>
    <message>
        <source>Give back a donation, or part of it</source>
        <translation>Kembalikan donasi, atau sebagiannya</translation>
    </message>
    <message>
        <source>List donations, the oldest first; export saves them</source>
        <translation>Tampilkan donasi, dari yang terlama; export menyimpannya</translation>
    </message>
    <message>
        <source>Save donations as a file that an import reads back</source>
        <translation>Simpan donasi sebagai berkas yang dapat diimpor kembali</translation>
    </message>
    <message>
        <source>Its name ends in .csv or .xlsx</source>
        <translation>Namanya berakhiran .csv atau .xlsx</translation>
    </message>
    <message>
        <source>Count and sum donations, net of refunds</source>
        <translation>Hitung dan jumlahkan donasi, setelah dikurangi pengembalian</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telepon</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Bahasa</translation>
    </message>
    <message>
        <source>Accepts e-mail</source>
        <translation>Menerima email</translation>
    </message>
    <message>
        <source>Accepts SMS</source>
        <translation>Menerima SMS</translation>
    </message>
    <message>
        <source>Last gift</source>
        <translation>Donasi terakhir</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Kesamaan</translation>
    </message>
    <message>
        <source>May also be</source>
        <translation>Mungkin juga</translation>
    </message>
    <message>
        <source>These two will not be suggested again.</source>
        <translation>Keduanya tidak akan disarankan lagi.</translation>
    </message>
    <message>
        <source>By e-mail</source>
        <translation>Lewat email</translation>
    </message>
    <message>
        <source>The donor&apos;s number</source>
        <translation>Nomor donatur</translation>
    </message>
    <message>
        <source>A new name, or Anonymous</source>
        <translation>Nama baru, atau Anonim</translation>
    </message>
    <message>
        <source>Whether they may be sent e-mail</source>
        <translation>Apakah boleh dikirimi email</translation>
    </message>
    <message>
        <source>Whether they may be sent SMS</source>
        <translation>Apakah boleh dikirimi SMS</translation>
    </message>
    <message>
        <source>The first day</source>
        <translation>Tanggal awal</translation>
    </message>
    <message>
        <source>The last day</source>
        <translation>Tanggal akhir</translation>
    </message>
    <message>
        <source>Where to save a PDF for each</source>
        <translation>Tempat menyimpan PDF masing-masing</translation>
    </message>
    <message>
        <source>E-mail each donor theirs</source>
        <translation>Kirim laporan ke email tiap donatur</translation>
    </message>
    <message>
        <source>Find, edit, merge and erase donors, and make their statements</source>
        <translation>Cari, ubah, gabungkan, dan hapus donatur, serta buat laporannya</translation>
    </message>
    <message>
        <source>List donors by name</source>
        <translation>Tampilkan donatur menurut nama</translation>
    </message>
    <message>
        <source>Parts of a name, an address or a number, in any script</source>
        <translation>Bagian dari nama, alamat, atau nomor, dalam aksara apa pun</translation>
    </message>
    <message>
        <source>Show a donor and what they have given</source>
        <translation>Tampilkan donatur dan donasinya</translation>
    </message>
    <message>
        <source>Change a donor&apos;s details or consent</source>
        <translation>Ubah data atau izin donatur</translation>
    </message>
    <message>
        <source>Erase a donor&apos;s name, address and number for good; their gifts stay</source>
        <translation>Hapus permanen nama, alamat, dan nomor donatur; donasinya tetap ada</translation>
    </message>
    <message>
        <source>List donors who may be one person</source>
        <translation>Tampilkan donatur yang mungkin orang yang sama</translation>
    </message>
    <message>
        <source>Make two donors one, for good</source>
        <translation>Gabungkan dua donatur, secara permanen</translation>
    </message>
    <message>
        <source>The donor to keep</source>
        <translation>Donatur yang dipertahankan</translation>
    </message>
    <message>
        <source>Say that two donors are not one person</source>
        <translation>Nyatakan bahwa dua donatur adalah orang berbeda</translation>
    </message>
    <message>
        <source>The other&apos;s number</source>
        <translation>Nomor donatur lainnya</translation>
    </message>
    <message>
        <source>Make statements of gifts, as a job</source>
        <translation>Buat laporan donasi, sebagai pekerjaan</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Jenis</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>Tujuan</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Target</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Ditutup</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Spendable</source>
        <translation>Boleh digunakan</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Terhimpun</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Mutasi dana</translation>
    </message>
    <message>
        <source>Reversed by movement</source>
        <translation>Dibalik oleh mutasi</translation>
    </message>
    <message>
        <source>Payee</source>
        <translation>Penerima</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Catatan</translation>
    </message>
    <message>
        <source>The fund&apos;s code</source>
        <translation>Kode dana</translation>
    </message>
    <message>
        <source>What it is for</source>
        <translation>Peruntukannya</translation>
    </message>
    <message>
        <source>What it aims to raise</source>
        <translation>Target penghimpunannya</translation>
    </message>
    <message>
        <source>Its name, from which its code is made</source>
        <translation>Namanya, yang menjadi dasar kodenya</translation>
    </message>
    <message>
        <source>restricted (the default), unrestricted or endowment</source>
        <translation>restricted (bawaan), unrestricted, atau endowment</translation>
    </message>
    <message>
        <source>A new name; the code stays</source>
        <translation>Nama baru; kodenya tetap</translation>
    </message>
    <message>
        <source>Whether it is closed to new gifts</source>
        <translation>Apakah ditutup untuk donasi baru</translation>
    </message>
    <message>
        <source>What it is for; the book keeps it for good</source>
        <translation>Peruntukannya; tersimpan permanen di buku</translation>
    </message>
    <message>
        <source>Set up funds and campaigns, and spend from them</source>
        <translation>Siapkan dana dan program, serta catat pengeluarannya</translation>
    </message>
    <message>
        <source>Show what each fund holds, and its progress</source>
        <translation>Tampilkan saldo dan capaian setiap dana</translation>
    </message>
    <message>
        <source>Add a fund or a campaign</source>
        <translation>Tambah dana atau program</translation>
    </message>
    <message>
        <source>Rename or close a fund, or change its target; --target none removes that</source>
        <translation>Ganti nama atau tutup dana, atau ubah targetnya; --target none menghapus target</translation>
    </message>
    <message>
        <source>Record a payment from a fund</source>
        <translation>Catat pembayaran dari dana</translation>
    </message>
    <message>
        <source>Who was paid</source>
        <translation>Pihak yang dibayar</translation>
    </message>
    <message>
        <source>Record what a fund&apos;s money has returned, such as a waqf&apos;s rent</source>
        <translation>Catat imbal hasil uang suatu dana, misalnya sewa aset wakaf</translation>
    </message>
    <message>
        <source>Move money from an unrestricted fund to another</source>
        <translation>Pindahkan uang dari dana tidak terikat ke dana lain</translation>
    </message>
    <message>
        <source>The fund that gets it</source>
        <translation>Dana penerimanya</translation>
    </message>
    <message>
        <source>Undo a movement that was entered by mistake</source>
        <translation>Urungkan mutasi dana yang keliru dimasukkan</translation>
    </message>
    <message>
        <source>The movement&apos;s number</source>
        <translation>Nomor mutasi dana</translation>
    </message>
    <message>
        <source>List spending, returns and transfers</source>
        <translation>Tampilkan pengeluaran, imbal hasil, dan transfer</translation>
    </message>
    <message>
        <source>A time is written as 2026-06-15T22:30, with Z or an offset unless it is local.</source>
        <translation>Waktu ditulis seperti 2026-06-15T22:30, dengan Z atau selisih zona kecuali waktu setempat.</translation>
    </message>
    <message>
        <source>Give --from or --last, not both.</source>
        <translation>Berikan --from atau --last, jangan keduanya.</translation>
    </message>
    <message>
        <source>The range must begin before it ends, and in the past.</source>
        <translation>Rentang harus dimulai sebelum berakhir, dan di masa lalu.</translation>
    </message>
    <message>
        <source>Give one of: %1.</source>
        <translation>Berikan salah satu dari: %1.</translation>
    </message>
    <message>
        <source>Seconds in a step</source>
        <translation>Detik per langkah</translation>
    </message>
    <message>
        <source>Pool</source>
        <translation>Pool</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktif</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Antre</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Menunggu</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Selesai</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Ditolak</translation>
    </message>
    <message>
        <source>By sender</source>
        <translation>Oleh pengirim</translation>
    </message>
    <message>
        <source>Wait p95 µs</source>
        <translation>Tunggu p95 µs</translation>
    </message>
    <message>
        <source>Run p95 µs</source>
        <translation>Jalan p95 µs</translation>
    </message>
    <message>
        <source>CPU %</source>
        <translation>CPU %</translation>
    </message>
    <message>
        <source>Peak CPU %</source>
        <translation>Puncak CPU %</translation>
    </message>
    <message>
        <source>Memory KiB</source>
        <translation>Memori KiB</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Thread</translation>
    </message>
    <message>
        <source>Nothing recorded from</source>
        <translation>Tidak terekam dari</translation>
    </message>
    <message>
        <source>%1 already exists, and is not a file of samples. Choose another name.</source>
        <translation>%1 sudah ada, dan bukan berkas sampel. Pilih nama lain.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Baris</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Rincian</translation>
    </message>
    <message>
        <source>How far back to go, such as 15m, 12h or 7d; 1h by default</source>
        <translation>Rentang ke belakang, misalnya 15m, 12h, atau 7d; bawaan: 1h</translation>
    </message>
    <message>
        <source>In place of --last, a time such as 2026-06-15T22:30</source>
        <translation>Sebagai ganti --last, waktu seperti 2026-06-15T22:30</translation>
    </message>
    <message>
        <source>Where the range ends; now by default</source>
        <translation>Akhir rentang; bawaan: sekarang</translation>
    </message>
    <message>
        <source>io, cpu, database, externalApi or batch</source>
        <translation>io, cpu, database, externalApi, atau batch</translation>
    </message>
    <message>
        <source>Take the shortest round step of which this many cover the range</source>
        <translation>Pakai langkah bulat terpendek yang mencakup rentang dengan langkah sebanyak ini</translation>
    </message>
    <message>
        <source>The CSV file to write</source>
        <translation>Berkas CSV yang akan ditulis</translation>
    </message>
    <message>
        <source>job, start, setting, drill, dump, alert or crash</source>
        <translation>job, start, setting, drill, dump, alert, atau crash</translation>
    </message>
    <message>
        <source>Read the flight recorder</source>
        <translation>Baca perekam riwayat</translation>
    </message>
    <message>
        <source>Show how the executors and the process fared, with peaks</source>
        <translation>Tampilkan kinerja eksekutor dan proses, beserta puncaknya</translation>
    </message>
    <message>
        <source>Write the samples as CSV</source>
        <translation>Tulis sampel sebagai CSV</translation>
    </message>
    <message>
        <source>List what happened, the newest first</source>
        <translation>Tampilkan kejadian, dari yang terbaru</translation>
    </message>
    <message>
        <source>Rows reversed</source>
        <translation>Baris dibalik</translation>
    </message>
    <message>
        <source>%1 To undo it all the same, give --anyway.</source>
        <translation>%1 Untuk tetap mengurungkannya, berikan --anyway.</translation>
    </message>
    <message>
        <source>Saved. Put your own rows in place of the examples.</source>
        <translation>Tersimpan. Ganti contohnya dengan baris Anda sendiri.</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Kolom</translation>
    </message>
    <message>
        <source>Forgotten</source>
        <translation>Dihapus</translation>
    </message>
    <message>
        <source>donations, statements, accounts, prices or contracts</source>
        <translation>donations, statements, accounts, prices, atau contracts</translation>
    </message>
    <message>
        <source>Undo an import, and get templates and saved mappings</source>
        <translation>Urungkan impor, serta dapatkan templat dan pemetaan tersimpan</translation>
    </message>
    <message>
        <source>Reverse all that one import added</source>
        <translation>Balikkan semua yang ditambahkan satu impor</translation>
    </message>
    <message>
        <source>The import&apos;s number in jobs list</source>
        <translation>Nomor impor di jobs list</translation>
    </message>
    <message>
        <source>Go on past the cautions that it gave</source>
        <translation>Lanjutkan meskipun ada peringatan</translation>
    </message>
    <message>
        <source>Save a file to fill in</source>
        <translation>Simpan berkas untuk diisi</translation>
    </message>
    <message>
        <source>List the saved mappings</source>
        <translation>Tampilkan pemetaan tersimpan</translation>
    </message>
    <message>
        <source>Forget a saved mapping</source>
        <translation>Hapus pemetaan tersimpan</translation>
    </message>
    <message>
        <source>As it was saved</source>
        <translation>Sesuai nama saat disimpan</translation>
    </message>
    <message>
        <source>Its format is told from its contents</source>
        <translation>Formatnya dikenali dari isinya</translation>
    </message>
    <message>
        <source>Read a field from this column; may be repeated</source>
        <translation>Baca isian dari kolom ini; dapat diulang</translation>
    </message>
    <message>
        <source>For rows that name none; the book&apos;s by default</source>
        <translation>Untuk baris yang tidak menyebutnya; bawaan: mata uang buku</translation>
    </message>
    <message>
        <source>dmy, mdy or ymd, where the file does not show which</source>
        <translation>dmy, mdy, atau ymd, jika tidak terlihat dari berkas</translation>
    </message>
    <message>
        <source>A point or a comma, where the file does not show which</source>
        <translation>Titik atau koma, jika tidak terlihat dari berkas</translation>
    </message>
    <message>
        <source>Such as windows-1256, where it cannot be told</source>
        <translation>Misalnya windows-1256, jika tidak dapat dikenali</translation>
    </message>
    <message>
        <source>Of a workbook: its name or number, where several have a table</source>
        <translation>Untuk buku kerja: nama atau nomor lembar, jika beberapa berisi tabel</translation>
    </message>
    <message>
        <source>Read the file as one that was saved under this name</source>
        <translation>Baca berkas dengan pemetaan yang disimpan dengan nama ini</translation>
    </message>
    <message>
        <source>Keep the way in which it was read, for the next file</source>
        <translation>Simpan cara pembacaannya, untuk berkas berikutnya</translation>
    </message>
    <message>
        <source>skip or import rows that look like those of an earlier file</source>
        <translation>skip atau import untuk baris yang mirip dengan berkas sebelumnya</translation>
    </message>
    <message>
        <source>Report what would happen, and store nothing</source>
        <translation>Laporkan apa yang akan terjadi, tanpa menyimpan apa pun</translation>
    </message>
    <message>
        <source>Import the other rows even if some are bad</source>
        <translation>Impor baris lain meskipun sebagian salah</translation>
    </message>
    <message>
        <source>The same, if no more than this many are bad</source>
        <translation>Sama, asalkan baris yang salah tidak lebih dari ini</translation>
    </message>
    <message>
        <source>Save the bad rows here, to mend</source>
        <translation>Simpan baris yang salah di sini, untuk diperbaiki</translation>
    </message>
    <message>
        <source>A dry run: nothing was stored.</source>
        <translation>Uji coba: tidak ada yang disimpan.</translation>
    </message>
    <message>
        <source>Resumed job %1, which had dealt with %2 rows. The counts include them.</source>
        <translation>Melanjutkan pekerjaan %1, yang sudah memproses %2 baris. Baris itu ikut dihitung.</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Diimpor</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Dilewati</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Ditolak</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Tertunda</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>Tanggal pertama</translation>
    </message>
    <message>
        <source>Last date</source>
        <translation>Tanggal terakhir</translation>
    </message>
    <message>
        <source>Notes left out</source>
        <translation>Catatan tak ditampilkan</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Baris</translation>
    </message>
    <message>
        <source>Give yes or no.</source>
        <translation>Berikan yes atau no.</translation>
    </message>
    <message>
        <source>Name the book with --book PATH, or in DIWAN_BOOK.</source>
        <translation>Sebutkan buku dengan --book PATH, atau di DIWAN_BOOK.</translation>
    </message>
    <message>
        <source>Password: </source>
        <translation>Kata sandi: </translation>
    </message>
    <message>
        <source>Give --operator NAME, and the password at the terminal or in DIWAN_PASSWORD.</source>
        <translation>Berikan --operator NAME, dan kata sandi di terminal atau di DIWAN_PASSWORD.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Judul</translation>
    </message>
    <message>
        <source>Asked to stop</source>
        <translation>Diminta berhenti</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Diurungkan</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>Percobaan</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Dimulai</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>Diperbarui</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Dibaca</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Ditulis</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Langkah</translation>
    </message>
    <message>
        <source>Skipped because</source>
        <translation>Alasan dilewati</translation>
    </message>
    <message>
        <source>The job&apos;s number</source>
        <translation>Nomor pekerjaan</translation>
    </message>
    <message>
        <source>Follow, stop and resume imports and runs</source>
        <translation>Pantau, hentikan, dan lanjutkan impor dan penetapan</translation>
    </message>
    <message>
        <source>List the jobs, the newest first</source>
        <translation>Tampilkan pekerjaan, dari yang terbaru</translation>
    </message>
    <message>
        <source>Only those that are waiting to be resumed</source>
        <translation>Hanya yang menunggu dilanjutkan</translation>
    </message>
    <message>
        <source>Show a job&apos;s steps and skipped rows</source>
        <translation>Tampilkan langkah pekerjaan dan baris yang dilewati</translation>
    </message>
    <message>
        <source>Ask a running job to stop after the chunk in hand</source>
        <translation>Minta pekerjaan berhenti setelah bagian yang sedang diproses</translation>
    </message>
    <message>
        <source>Run the rest of an unfinished job</source>
        <translation>Jalankan sisa pekerjaan yang belum selesai</translation>
    </message>
    <message>
        <source>Close an unfinished job for good; what it wrote stays</source>
        <translation>Tutup permanen pekerjaan yang belum selesai; yang sudah ditulis tetap ada</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>Per akhir</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Seimbang</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Kegunaan</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Sumber</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Catatan</translation>
    </message>
    <message>
        <source>Reverses</source>
        <translation>Membalik</translation>
    </message>
    <message>
        <source>Audit entry</source>
        <translation>Entri audit</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Dicatat</translation>
    </message>
    <message>
        <source>Statement of</source>
        <translation>Laporan untuk</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>Saldo awal</translation>
    </message>
    <message>
        <source>Closing balance</source>
        <translation>Saldo akhir</translation>
    </message>
    <message>
        <source>A line is not written as it should be.</source>
        <translation>Ada baris yang penulisannya salah.</translation>
    </message>
    <message>
        <source>Write ACCOUNT=AMOUNT, or ACCOUNT@FUND=AMOUNT.</source>
        <translation>Tulis AKUN=JUMLAH, atau AKUN@DANA=JUMLAH.</translation>
    </message>
    <message>
        <source>This does not apply to --report %1.</source>
        <translation>Ini tidak berlaku untuk --report %1.</translation>
    </message>
    <message>
        <source>Saved as</source>
        <translation>Disimpan sebagai</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Banyaknya</translation>
    </message>
    <message>
        <source>Its number in the journal</source>
        <translation>Nomornya di jurnal</translation>
    </message>
    <message>
        <source>The trial balance at the end of this day; today by default</source>
        <translation>Neraca saldo per akhir tanggal ini; bawaan: hari ini</translation>
    </message>
    <message>
        <source>Its name, such as assets:bank, or its title</source>
        <translation>Namanya, misalnya assets:bank, atau judulnya</translation>
    </message>
    <message>
        <source>A fund, or - for the institution&apos;s own money</source>
        <translation>Dana, atau - untuk uang lembaga sendiri</translation>
    </message>
    <message>
        <source>The first day; by default, from the start</source>
        <translation>Tanggal awal; bawaan: sejak awal</translation>
    </message>
    <message>
        <source>The last day; today by default</source>
        <translation>Tanggal akhir; bawaan: hari ini</translation>
    </message>
    <message>
        <source>A kind of record, such as donation or manual_entry</source>
        <translation>Jenis catatan, misalnya donation atau manual_entry</translation>
    </message>
    <message>
        <source>Part of a name, a receipt number or a note</source>
        <translation>Bagian dari nama, nomor kuitansi, atau catatan</translation>
    </message>
    <message>
        <source>Where to save it</source>
        <translation>Tempat menyimpannya</translation>
    </message>
    <message>
        <source>hledger, csv, xlsx or pdf; by default, as FILE ends</source>
        <translation>hledger, csv, xlsx, atau pdf; bawaan: sesuai akhiran FILE</translation>
    </message>
    <message>
        <source>journal (the default), trial-balance or statement</source>
        <translation>journal (bawaan), trial-balance, atau statement</translation>
    </message>
    <message>
        <source>A line; may be repeated</source>
        <translation>Satu baris; dapat diulang</translation>
    </message>
    <message>
        <source>Read, add to and export the ledger</source>
        <translation>Baca, tambah, dan ekspor buku besar</translation>
    </message>
    <message>
        <source>Show each account&apos;s balance, debits positive, and what each fund holds</source>
        <translation>Tampilkan saldo setiap akun, debit positif, dan saldo setiap dana</translation>
    </message>
    <message>
        <source>List the chart of accounts</source>
        <translation>Tampilkan bagan akun</translation>
    </message>
    <message>
        <source>Add an account for manual entries</source>
        <translation>Tambah akun untuk entri manual</translation>
    </message>
    <message>
        <source>Such as &quot;Office rent&quot;</source>
        <translation>Misalnya &quot;Sewa kantor&quot;</translation>
    </message>
    <message>
        <source>asset, liability, equity, income or expense</source>
        <translation>asset, liability, equity, income, atau expense</translation>
    </message>
    <message>
        <source>List entries, the oldest first</source>
        <translation>Tampilkan entri, dari yang terlama</translation>
    </message>
    <message>
        <source>Show an entry, with its record and its audit entry</source>
        <translation>Tampilkan entri, beserta catatan dan entri auditnya</translation>
    </message>
    <message>
        <source>Show an account&apos;s or a fund&apos;s lines, with a running balance</source>
        <translation>Tampilkan baris suatu akun atau dana, dengan saldo berjalan</translation>
    </message>
    <message>
        <source>Post a manual entry</source>
        <translation>Posting entri manual</translation>
    </message>
    <message>
        <source>Undo a manual entry</source>
        <translation>Urungkan entri manual</translation>
    </message>
    <message>
        <source>Save the journal, a trial balance or a statement</source>
        <translation>Simpan jurnal, neraca saldo, atau laporan</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>Notifikasi</translation>
    </message>
    <message>
        <source>There is no notice %1.</source>
        <translation>Notifikasi %1 tidak ada.</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Subjek</translation>
    </message>
    <message>
        <source>Attachment</source>
        <translation>Lampiran</translation>
    </message>
    <message>
        <source>Notices that failed again: %1.</source>
        <translation>Notifikasi yang gagal lagi: %1.</translation>
    </message>
    <message>
        <source>Tried</source>
        <translation>Dicoba</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Terkirim</translation>
    </message>
    <message>
        <source>See and resend receipts and other e-mail and SMS</source>
        <translation>Lihat dan kirim ulang kuitansi serta email dan SMS lain</translation>
    </message>
    <message>
        <source>List notices, the newest first</source>
        <translation>Tampilkan notifikasi, dari yang terbaru</translation>
    </message>
    <message>
        <source>queued, sending, sent, failed, unknown, skipped, withheld or replaced</source>
        <translation>queued, sending, sent, failed, unknown, skipped, withheld, atau replaced</translation>
    </message>
    <message>
        <source>Part of a recipient, an address or a title</source>
        <translation>Bagian dari penerima, alamat, atau judul</translation>
    </message>
    <message>
        <source>Read one notice</source>
        <translation>Baca satu notifikasi</translation>
    </message>
    <message>
        <source>Only this one</source>
        <translation>Hanya yang ini</translation>
    </message>
    <message>
        <source>They can do nothing until they choose their own password: diwan-cli operators password</source>
        <translation>Ia tidak dapat melakukan apa pun sampai memilih kata sandinya sendiri: diwan-cli operators password</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Peran</translation>
    </message>
    <message>
        <source>The recovery code can set any operator&apos;s password, once. It is shown only now: print it, and lock it away.</source>
        <translation>Kode pemulihan dapat mengatur kata sandi operator mana pun, satu kali. Kode ini hanya ditampilkan sekarang: cetak, lalu simpan terkunci.</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>Kode pemulihan</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Kata sandi</translation>
    </message>
    <message>
        <source>Their temporary password: </source>
        <translation>Kata sandi sementaranya: </translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Dihapus</translation>
    </message>
    <message>
        <source>New password: </source>
        <translation>Kata sandi baru: </translation>
    </message>
    <message>
        <source>The password is set.</source>
        <translation>Kata sandi telah diatur.</translation>
    </message>
    <message>
        <source>Recovery code: </source>
        <translation>Kode pemulihan: </translation>
    </message>
    <message>
        <source>The password is set, and the old code no longer works.</source>
        <translation>Kata sandi telah diatur, dan kode lama tidak berlaku lagi.</translation>
    </message>
    <message>
        <source>This code replaces the old one once another operator has approved request %1.</source>
        <translation>Kode ini menggantikan yang lama setelah operator lain menyetujui pengajuan %1.</translation>
    </message>
    <message>
        <source>The operator&apos;s name</source>
        <translation>Nama operator</translation>
    </message>
    <message>
        <source>administrator, operator, approver or auditor</source>
        <translation>administrator, operator, approver, atau auditor</translation>
    </message>
    <message>
        <source>Who works in the book, with their roles and passwords</source>
        <translation>Siapa yang bekerja di buku, dengan peran dan kata sandinya</translation>
    </message>
    <message>
        <source>List them</source>
        <translation>Tampilkan operator</translation>
    </message>
    <message>
        <source>Add one, with a temporary password from the terminal or DIWAN_NEW_PASSWORD</source>
        <translation>Tambah operator, dengan kata sandi sementara dari terminal atau DIWAN_NEW_PASSWORD</translation>
    </message>
    <message>
        <source>Give one another role</source>
        <translation>Ubah peran operator</translation>
    </message>
    <message>
        <source>Give one a new temporary password</source>
        <translation>Beri operator kata sandi sementara yang baru</translation>
    </message>
    <message>
        <source>Take away one&apos;s access; the audit log keeps their name</source>
        <translation>Cabut akses operator; namanya tetap ada di log audit</translation>
    </message>
    <message>
        <source>Set your own password, from the terminal or DIWAN_NEW_PASSWORD</source>
        <translation>Atur kata sandi Anda sendiri, dari terminal atau DIWAN_NEW_PASSWORD</translation>
    </message>
    <message>
        <source>Set the password of --operator with the recovery code, from the terminal or DIWAN_RECOVERY_CODE</source>
        <translation>Atur kata sandi --operator dengan kode pemulihan, dari terminal atau DIWAN_RECOVERY_CODE</translation>
    </message>
    <message>
        <source>Replace the recovery code</source>
        <translation>Ganti kode pemulihan</translation>
    </message>
    <message>
        <source>Pending total</source>
        <translation>Total tertunda</translation>
    </message>
    <message>
        <source>In suspense</source>
        <translation>Di penampungan</translation>
    </message>
    <message>
        <source>Suspense total</source>
        <translation>Total penampungan</translation>
    </message>
    <message>
        <source>Key at the gateway</source>
        <translation>Kunci di gateway</translation>
    </message>
    <message>
        <source>Charges</source>
        <translation>Penagihan</translation>
    </message>
    <message>
        <source>made or not-made</source>
        <translation>made atau not-made</translation>
    </message>
    <message>
        <source>The gateway&apos;s id of a payment that was made</source>
        <translation>ID gateway untuk pembayaran yang terlaksana</translation>
    </message>
    <message>
        <source>Look after card payments</source>
        <translation>Kelola pembayaran kartu</translation>
    </message>
    <message>
        <source>Ask the gateway about pending payments, and show what is left</source>
        <translation>Tanyakan pembayaran tertunda ke gateway, dan tampilkan sisanya</translation>
    </message>
    <message>
        <source>List the payments that are pending or in suspense</source>
        <translation>Tampilkan pembayaran yang tertunda atau di penampungan</translation>
    </message>
    <message>
        <source>Settle a pending payment from the gateway&apos;s own records</source>
        <translation>Selesaikan pembayaran tertunda berdasarkan catatan gateway</translation>
    </message>
    <message>
        <source>Refund money in suspense to its card</source>
        <translation>Retur uang di penampungan ke kartunya</translation>
    </message>
    <message>
        <source>Look inside a sandbox&apos;s simulated services</source>
        <translation>Lihat isi layanan simulasi sandbox</translation>
    </message>
    <message>
        <source>Show what the simulated gateway took</source>
        <translation>Tampilkan yang ditarik gateway simulasi</translation>
    </message>
    <message>
        <source>Also save it as a PDF, to print</source>
        <translation>Simpan juga sebagai PDF, untuk dicetak</translation>
    </message>
    <message>
        <source>Closed up to</source>
        <translation>Ditutup hingga</translation>
    </message>
    <message>
        <source>Entries made</source>
        <translation>Entri dibuat</translation>
    </message>
    <message>
        <source>No period has been closed.</source>
        <translation>Belum ada periode yang ditutup.</translation>
    </message>
    <message>
        <source>Close accounting periods</source>
        <translation>Tutup periode akuntansi</translation>
    </message>
    <message>
        <source>Refuse, for good, all postings up to a day that is over</source>
        <translation>Tolak permanen semua posting hingga tanggal yang sudah lewat</translation>
    </message>
    <message>
        <source>The period&apos;s last day</source>
        <translation>Tanggal akhir periode</translation>
    </message>
    <message>
        <source>List the closed periods</source>
        <translation>Tampilkan periode yang ditutup</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Kebijakan</translation>
    </message>
    <message>
        <source>It takes</source>
        <translation>Ketentuan</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Kunci</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Arti</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Berlaku</translation>
    </message>
    <message>
        <source>Write it as KEY=VALUE.</source>
        <translation>Tulis sebagai KEY=VALUE.</translation>
    </message>
    <message>
        <source>The policy&apos;s name</source>
        <translation>Nama kebijakan</translation>
    </message>
    <message>
        <source>List, edit and choose zakat policies</source>
        <translation>Tampilkan, ubah, dan pilih kebijakan zakat</translation>
    </message>
    <message>
        <source>List them, each by what it does</source>
        <translation>Tampilkan kebijakan, beserta ketentuannya</translation>
    </message>
    <message>
        <source>Earlier versions too</source>
        <translation>Termasuk versi sebelumnya</translation>
    </message>
    <message>
        <source>Show every key of one</source>
        <translation>Tampilkan semua kunci satu kebijakan</translation>
    </message>
    <message>
        <source>NAME, NAME@VERSION or a JSON file; the one in force by default</source>
        <translation>NAME, NAME@VERSION, atau berkas JSON; bawaan: yang berlaku</translation>
    </message>
    <message>
        <source>Save a new policy, or the next version of one</source>
        <translation>Simpan kebijakan baru, atau versi berikutnya</translation>
    </message>
    <message>
        <source>The policy or JSON file to start from; its own latest version by default</source>
        <translation>Kebijakan atau berkas JSON sebagai dasar; bawaan: versi terbarunya sendiri</translation>
    </message>
    <message>
        <source>A key to change; with no value, it has its default</source>
        <translation>Kunci yang diubah; tanpa nilai, kembali ke bawaan</translation>
    </message>
    <message>
        <source>Put one in force</source>
        <translation>Berlakukan kebijakan</translation>
    </message>
    <message>
        <source>Over 30 days late</source>
        <translation>Telat &gt;30 hari</translation>
    </message>
    <message>
        <source>Over 90 days late</source>
        <translation>Telat &gt;90 hari</translation>
    </message>
    <message>
        <source>Contracts</source>
        <translation>Akad</translation>
    </message>
    <message>
        <source>Deferred profit</source>
        <translation>Margin tangguhan</translation>
    </message>
    <message>
        <source>Customers&apos; credit</source>
        <translation>Kelebihan bayar nasabah</translation>
    </message>
    <message>
        <source>Refunded, and owed back</source>
        <translation>Dikembalikan, dan harus dibayar kembali</translation>
    </message>
    <message>
        <source>Deposits held</source>
        <translation>Titipan uang jaminan</translation>
    </message>
    <message>
        <source>Instalments</source>
        <translation>Angsuran</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Proyeksi</translation>
    </message>
    <message>
        <source>Customers reminded</source>
        <translation>Nasabah diingatkan</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Profit earned</source>
        <translation>Margin diakui</translation>
    </message>
    <message>
        <source>Journal entries made</source>
        <translation>Entri jurnal dibuat</translation>
    </message>
    <message>
        <source>Earned</source>
        <translation>Diakui</translation>
    </message>
    <message>
        <source>Such as promised, active, settled or written-off</source>
        <translation>Misalnya promised, active, settled, atau written-off</translation>
    </message>
    <message>
        <source>under-way, arrears, at-risk-30, at-risk-90, hardship, credit, card-stopped or charity</source>
        <translation>under-way, arrears, at-risk-30, at-risk-90, hardship, credit, card-stopped, atau charity</translation>
    </message>
    <message>
        <source>current, 1-30, 31-60, 61-90, 91-180 or over-180</source>
        <translation>current, 1-30, 31-60, 61-90, 91-180, atau over-180</translation>
    </message>
    <message>
        <source>Those with an instalment to come in this month</source>
        <translation>Yang memiliki angsuran mendatang pada bulan ini</translation>
    </message>
    <message>
        <source>Those in this currency</source>
        <translation>Yang dalam mata uang ini</translation>
    </message>
    <message>
        <source>Part of a number, a customer or an asset</source>
        <translation>Bagian dari nomor, nasabah, atau aset</translation>
    </message>
    <message>
        <source>List contracts as they stand today</source>
        <translation>Tampilkan akad menurut posisinya hari ini</translation>
    </message>
    <message>
        <source>Show what is outstanding, at risk and expected</source>
        <translation>Tampilkan sisa kewajiban, risiko, dan proyeksi</translation>
    </message>
    <message>
        <source>Charge each saved card what is due by today</source>
        <translation>Tagih setiap kartu tersimpan sebesar yang jatuh tempo hingga hari ini</translation>
    </message>
    <message>
        <source>Remind customers of instalments that are near or overdue</source>
        <translation>Ingatkan nasabah tentang angsuran yang hampir atau sudah jatuh tempo</translation>
    </message>
    <message>
        <source>Close business days</source>
        <translation>Tutup hari kerja</translation>
    </message>
    <message>
        <source>Earn profit up to a day, and keep its ageing</source>
        <translation>Akui margin hingga suatu tanggal, dan simpan umur tunggakannya</translation>
    </message>
    <message>
        <source>List the closed days, the latest first</source>
        <translation>Tampilkan hari yang ditutup, dari yang terbaru</translation>
    </message>
    <message>
        <source>List the contracts behind a journal entry of earned profit</source>
        <translation>Tampilkan akad yang mendasari entri jurnal pengakuan margin</translation>
    </message>
    <message>
        <source>The earning&apos;s number, which the journal gives</source>
        <translation>Nomor pengakuan, yang tercantum di jurnal</translation>
    </message>
    <message>
        <source>Metal</source>
        <translation>Logam</translation>
    </message>
    <message>
        <source>Per</source>
        <translation>Per</translation>
    </message>
    <message>
        <source>Check it</source>
        <translation>Periksa kembali</translation>
    </message>
    <message>
        <source>%1 The last known price still applies.</source>
        <translation>%1 Harga terakhir yang diketahui tetap berlaku.</translation>
    </message>
    <message>
        <source>Days old</source>
        <translation>Usia, hari</translation>
    </message>
    <message>
        <source>gram or troy-ounce</source>
        <translation>gram atau troy-ounce</translation>
    </message>
    <message>
        <source>gold or silver</source>
        <translation>gold atau silver</translation>
    </message>
    <message>
        <source>Put gold and silver prices in the book</source>
        <translation>Masukkan harga emas dan perak ke buku</translation>
    </message>
    <message>
        <source>Set one day&apos;s price</source>
        <translation>Atur harga satu hari</translation>
    </message>
    <message>
        <source>With all its decimals</source>
        <translation>Dengan semua desimalnya</translation>
    </message>
    <message>
        <source>The book&apos;s by default</source>
        <translation>Bawaan: sesuai buku</translation>
    </message>
    <message>
        <source>Import a file of dates and prices</source>
        <translation>Impor berkas tanggal dan harga</translation>
    </message>
    <message>
        <source>Ask the price feed for today&apos;s prices in each currency in use</source>
        <translation>Minta harga hari ini dari sumber harga, dalam setiap mata uang yang dipakai</translation>
    </message>
    <message>
        <source>By default gold, and silver where the book uses it</source>
        <translation>Bawaan: gold, dan silver jika dipakai buku</translation>
    </message>
    <message>
        <source>List one metal&apos;s prices, the newest first, with any that are implausible</source>
        <translation>Tampilkan harga satu logam, dari yang terbaru, termasuk yang tidak wajar</translation>
    </message>
    <message>
        <source>gold (the default) or silver</source>
        <translation>gold (bawaan) atau silver</translation>
    </message>
    <message>
        <source>The book&apos;s file or postgresql:// address; DIWAN_BOOK by default</source>
        <translation>Berkas buku atau alamat postgresql://; bawaan: DIWAN_BOOK</translation>
    </message>
    <message>
        <source>Print one JSON object</source>
        <translation>Tampilkan satu objek JSON</translation>
    </message>
    <message>
        <source>Who is acting; DIWAN_OPERATOR, or the book&apos;s only operator</source>
        <translation>Siapa yang bertindak; DIWAN_OPERATOR, atau satu-satunya operator buku</translation>
    </message>
    <message>
        <source>Diwan&apos;s command line: zakat, donations and murabaha contracts</source>
        <translation>Baris perintah Diwan: zakat, donasi, dan akad murabahah</translation>
    </message>
    <message>
        <source>This was given with an empty value.</source>
        <translation>Ini diberikan dengan nilai kosong.</translation>
    </message>
    <message>
        <source>A command is missing. Give one of: %1.</source>
        <translation>Perintah belum diberikan. Berikan salah satu dari: %1.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Layanan</translation>
    </message>
    <message>
        <source>Provider</source>
        <translation>Penyedia</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Alamat</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Pengirim</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Keamanan</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Sertifikat</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>Kredensial</translation>
    </message>
    <message>
        <source>This book is a sandbox: all four services are simulated.</source>
        <translation>Buku ini sandbox: keempat layanan disimulasikan.</translation>
    </message>
    <message>
        <source>Secret: </source>
        <translation>Kredensial: </translation>
    </message>
    <message>
        <source>No secret was given on standard input.</source>
        <translation>Tidak ada kredensial yang diberikan lewat masukan standar.</translation>
    </message>
    <message>
        <source>This computer has no secret for it yet. Run this again with --ask-secret, or set %1.</source>
        <translation>Komputer ini belum memiliki kredensialnya. Jalankan lagi dengan --ask-secret, atau atur %1.</translation>
    </message>
    <message>
        <source>gateway, mail, sms or price_feed</source>
        <translation>gateway, mail, sms, atau price_feed</translation>
    </message>
    <message>
        <source>stripe, smtp, twilio, lbma or metals-dev</source>
        <translation>stripe, smtp, twilio, lbma, atau metals-dev</translation>
    </message>
    <message>
        <source>The provider&apos;s own by default; for mail, HOST or HOST:PORT</source>
        <translation>Bawaan: milik penyedia; untuk email, HOST atau HOST:PORT</translation>
    </message>
    <message>
        <source>The mail&apos;s user name, or Twilio&apos;s account SID</source>
        <translation>Nama pengguna email, atau SID akun Twilio</translation>
    </message>
    <message>
        <source>The address or the number that messages come from</source>
        <translation>Alamat atau nomor asal pesan</translation>
    </message>
    <message>
        <source>For mail: starttls (the default), tls, or none on this computer</source>
        <translation>Untuk email: starttls (bawaan), tls, atau none di komputer ini</translation>
    </message>
    <message>
        <source>Those to trust, in place of the system&apos;s</source>
        <translation>Yang dipercaya, sebagai ganti milik sistem</translation>
    </message>
    <message>
        <source>Read the key or password from standard input, and keep it in the keychain</source>
        <translation>Baca kunci atau kata sandi dari masukan standar, dan simpan di keychain</translation>
    </message>
    <message>
        <source>Set up the card gateway, mail, SMS and the price feed</source>
        <translation>Siapkan gateway kartu, email, SMS, dan sumber harga</translation>
    </message>
    <message>
        <source>Show what is set up</source>
        <translation>Tampilkan yang sudah disiapkan</translation>
    </message>
    <message>
        <source>Use a provider for its service</source>
        <translation>Gunakan penyedia untuk layanannya</translation>
    </message>
    <message>
        <source>Try a service, moving no money</source>
        <translation>Uji layanan, tanpa memindahkan uang</translation>
    </message>
    <message>
        <source>Who gets a test e-mail or SMS</source>
        <translation>Penerima email atau SMS uji</translation>
    </message>
    <message>
        <source>Turn a service off, and forget its secret</source>
        <translation>Nonaktifkan layanan, dan hapus kredensialnya</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplikat</translation>
    </message>
    <message>
        <source>Usual language</source>
        <translation>Bahasa bawaan</translation>
    </message>
    <message>
        <source>Words in</source>
        <translation>Teks dalam</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>A receipt number, or a donation&apos;s key</source>
        <translation>Nomor kuitansi, atau kunci donasi</translation>
    </message>
    <message>
        <source>The PDF to write</source>
        <translation>PDF yang akan ditulis</translation>
    </message>
    <message>
        <source>For those who have no language of their own</source>
        <translation>Bagi yang tidak memiliki pilihan bahasa sendiri</translation>
    </message>
    <message>
        <source>The language of these words; the usual one by default</source>
        <translation>Bahasa teks ini; jika tidak diisi, bahasa bawaan</translation>
    </message>
    <message>
        <source>A PNG or a JPEG</source>
        <translation>PNG atau JPEG</translation>
    </message>
    <message>
        <source>Go back to the usual words for a part, or to no logo</source>
        <translation>Kembali ke teks bawaan untuk suatu bagian, atau tanpa logo</translation>
    </message>
    <message>
        <source>Print and send receipts, and change their wording</source>
        <translation>Cetak dan kirim kuitansi, serta ubah redaksinya</translation>
    </message>
    <message>
        <source>Save a receipt; any after the first is marked as a duplicate</source>
        <translation>Simpan kuitansi; setelah yang pertama, ditandai sebagai duplikat</translation>
    </message>
    <message>
        <source>E-mail a receipt to its donor</source>
        <translation>Kirim kuitansi ke email donaturnya</translation>
    </message>
    <message>
        <source>Save a preview, which uses nothing up</source>
        <translation>Simpan pratinjau, yang tidak dihitung sebagai penerbitan</translation>
    </message>
    <message>
        <source>Of this gift, in place of a made-up one</source>
        <translation>Untuk donasi ini, sebagai ganti donasi rekaan</translation>
    </message>
    <message>
        <source>Show or change the letterhead and the words</source>
        <translation>Tampilkan atau ubah kop surat dan teksnya</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nomor</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Asnaf</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Keterangan</translation>
    </message>
    <message>
        <source>Eligible</source>
        <translation>Berhak</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Diterima</translation>
    </message>
    <message>
        <source>#</source>
        <translation>#</translation>
    </message>
    <message>
        <source>Their usual class, such as fuqara</source>
        <translation>Asnafnya yang biasa, misalnya fuqara</translation>
    </message>
    <message>
        <source>Their e-mail address</source>
        <translation>Alamat emailnya</translation>
    </message>
    <message>
        <source>Their phone number</source>
        <translation>Nomor teleponnya</translation>
    </message>
    <message>
        <source>Why they are eligible</source>
        <translation>Alasan ia berhak</translation>
    </message>
    <message>
        <source>A person or a body</source>
        <translation>Perorangan atau lembaga</translation>
    </message>
    <message>
        <source>Their name, or #NUMBER</source>
        <translation>Namanya, atau #NOMOR</translation>
    </message>
    <message>
        <source>A new name</source>
        <translation>Nama baru</translation>
    </message>
    <message>
        <source>Whether they may be paid</source>
        <translation>Apakah berhak menerima</translation>
    </message>
    <message>
        <source>Keep the register of those to whom zakat is paid</source>
        <translation>Kelola daftar mustahik</translation>
    </message>
    <message>
        <source>Add a recipient</source>
        <translation>Tambah mustahik</translation>
    </message>
    <message>
        <source>Change a recipient, or end their eligibility</source>
        <translation>Ubah mustahik, atau akhiri haknya</translation>
    </message>
    <message>
        <source>List recipients, with what each has received</source>
        <translation>Tampilkan mustahik, beserta yang telah diterimanya</translation>
    </message>
    <message>
        <source>Part of a name or a note</source>
        <translation>Bagian dari nama atau catatan</translation>
    </message>
    <message>
        <source>Recurring gift</source>
        <translation>Donasi rutin</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Setiap</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Tagihan berikut</translation>
    </message>
    <message>
        <source>Collected</source>
        <translation>Terkumpul</translation>
    </message>
    <message>
        <source>The card was declined again. No money was taken.</source>
        <translation>Kartu ditolak lagi. Tidak ada uang yang ditarik.</translation>
    </message>
    <message>
        <source>Charges that did not reach the gateway, and are still due: %1.</source>
        <translation>Penagihan yang tidak sampai ke gateway, dan masih jatuh tempo: %1.</translation>
    </message>
    <message>
        <source>Declined</source>
        <translation>Ditolak</translation>
    </message>
    <message>
        <source>The recurring gift&apos;s number</source>
        <translation>Nomor donasi rutin</translation>
    </message>
    <message>
        <source>The donor&apos;s name</source>
        <translation>Nama donatur</translation>
    </message>
    <message>
        <source>Of each gift</source>
        <translation>Untuk tiap donasi</translation>
    </message>
    <message>
        <source>week, month (the default), quarter or year</source>
        <translation>week, month (bawaan), quarter, atau year</translation>
    </message>
    <message>
        <source>Until it is cancelled by default</source>
        <translation>Bawaan: sampai dibatalkan</translation>
    </message>
    <message>
        <source>Set up and collect recurring gifts</source>
        <translation>Siapkan dan tagih donasi rutin</translation>
    </message>
    <message>
        <source>Set up a recurring gift by card</source>
        <translation>Siapkan donasi rutin lewat kartu</translation>
    </message>
    <message>
        <source>List recurring gifts</source>
        <translation>Tampilkan donasi rutin</translation>
    </message>
    <message>
        <source>Only those that wait for an operator</source>
        <translation>Hanya yang menunggu operator</translation>
    </message>
    <message>
        <source>Charge every date that is due, missed ones too</source>
        <translation>Tagih semua tanggal yang jatuh tempo, termasuk yang terlewat</translation>
    </message>
    <message>
        <source>Charge a declined gift again, to the same card or a new one</source>
        <translation>Tagih ulang donasi yang ditolak, ke kartu yang sama atau yang baru</translation>
    </message>
    <message>
        <source>Pass over the next date</source>
        <translation>Lewati tanggal berikutnya</translation>
    </message>
    <message>
        <source>Collect no more</source>
        <translation>Hentikan penagihan</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ya</translation>
    </message>
    <message>
        <source>no</source>
        <translation>tidak</translation>
    </message>
    <message>
        <source>With these options the command has no table to export.</source>
        <translation>Dengan opsi ini, perintah tidak memiliki tabel untuk diekspor.</translation>
    </message>
    <message>
        <source>There is nothing to list.</source>
        <translation>Tidak ada yang dapat ditampilkan.</translation>
    </message>
    <message>
        <source>Last run</source>
        <translation>Terakhir</translation>
    </message>
    <message>
        <source>Next run</source>
        <translation>Berikutnya</translation>
    </message>
    <message>
        <source>No schedule is due.</source>
        <translation>Belum ada jadwal yang tiba waktunya.</translation>
    </message>
    <message>
        <source>See and run the work that repeats by itself</source>
        <translation>Lihat dan jalankan pekerjaan yang berulang otomatis</translation>
    </message>
    <message>
        <source>List the schedules, with their last and next run</source>
        <translation>Tampilkan jadwal, dengan eksekusi terakhir dan berikutnya</translation>
    </message>
    <message>
        <source>Run the schedules that are due, as an open console does</source>
        <translation>Jalankan jadwal yang tiba waktunya, seperti konsol yang terbuka</translation>
    </message>
    <message>
        <source>Only this one, due or not</source>
        <translation>Hanya yang ini, sudah waktunya atau belum</translation>
    </message>
    <message>
        <source>Give the new password at the terminal, or in DIWAN_NEW_PASSWORD.</source>
        <translation>Berikan kata sandi baru di terminal, atau di DIWAN_NEW_PASSWORD.</translation>
    </message>
    <message>
        <source>Once more: </source>
        <translation>Ulangi: </translation>
    </message>
    <message>
        <source>The two passwords differ, and nothing was changed.</source>
        <translation>Kedua kata sandi berbeda, dan tidak ada yang diubah.</translation>
    </message>
    <message>
        <source>Password for %1: </source>
        <translation>Kata sandi untuk %1: </translation>
    </message>
    <message>
        <source>Give it at the terminal, in PGPASSWORD or ~/.pgpass, or keep it in the keychain with: diwan-cli book password</source>
        <translation>Berikan di terminal, di PGPASSWORD atau ~/.pgpass, atau simpan di keychain dengan: diwan-cli book password</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Terpenuhi</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Aturan</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>Bukti</translation>
    </message>
    <message>
        <source>All %1 rules hold.</source>
        <translation>Seluruh %1 aturan terpenuhi.</translation>
    </message>
    <message>
        <source>These rules do not hold:</source>
        <translation>Aturan ini tidak terpenuhi:</translation>
    </message>
    <message>
        <source>Check the executors, threads and caches against the rules of concurrency</source>
        <translation>Periksa eksekutor, thread, dan cache terhadap aturan konkurensi</translation>
    </message>
    <message>
        <source>Serving %1. Ctrl+C stops.</source>
        <translation>Melayani %1. Ctrl+C untuk berhenti.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Dihentikan.</translation>
    </message>
    <message>
        <source>This token is now in the keychain, for each process that starts from now on. Give it to your monitoring.</source>
        <translation>Token ini kini ada di keychain, untuk setiap proses yang dimulai sesudah ini. Berikan kepada sistem pemantauan Anda.</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Run the schedules, alerts and endpoints, and share large runs, until stopped</source>
        <translation>Jalankan jadwal, peringatan, dan endpoint, serta bantu penetapan besar, sampai dihentikan</translation>
    </message>
    <message>
        <source>The secret of the monitoring endpoints</source>
        <translation>Kredensial endpoint pemantauan</translation>
    </message>
    <message>
        <source>Make a new one, keep it in the system&apos;s keychain, and print it once</source>
        <translation>Buat yang baru, simpan di keychain sistem, dan tampilkan sekali</translation>
    </message>
    <message>
        <source>This book is a file, and has no server.</source>
        <translation>Buku ini berupa berkas, dan tidak memiliki server.</translation>
    </message>
    <message>
        <source>The password is no longer in the keychain.</source>
        <translation>Kata sandi tidak lagi ada di keychain.</translation>
    </message>
    <message>
        <source>Give the server&apos;s password at the terminal, or in PGPASSWORD.</source>
        <translation>Berikan kata sandi server di terminal, atau di PGPASSWORD.</translation>
    </message>
    <message>
        <source>The server accepts the password. It is now in the keychain.</source>
        <translation>Server menerima kata sandi itu. Kini tersimpan di keychain.</translation>
    </message>
    <message>
        <source>This book is a file. Only a book on a server lists its desks.</source>
        <translation>Buku ini berupa berkas. Hanya buku di server yang memiliki daftar meja kerja.</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>Komputer</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Proses</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Sejak</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Kondisi</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Pekerjaan</translation>
    </message>
    <message>
        <source>Move a book to or from a PostgreSQL server</source>
        <translation>Pindahkan buku ke atau dari server PostgreSQL</translation>
    </message>
    <message>
        <source>Copy a book to a server or to a file, and check the copy</source>
        <translation>Salin buku ke server atau ke berkas, lalu periksa salinannya</translation>
    </message>
    <message>
        <source>The book&apos;s file or postgresql:// address</source>
        <translation>Berkas buku atau alamat postgresql://</translation>
    </message>
    <message>
        <source>A new file, or the address of an empty database</source>
        <translation>Berkas baru, atau alamat basis data kosong</translation>
    </message>
    <message>
        <source>Keep the password of the book&apos;s server in the keychain</source>
        <translation>Simpan kata sandi server buku di keychain</translation>
    </message>
    <message>
        <source>Remove it instead</source>
        <translation>Hapus dari keychain</translation>
    </message>
    <message>
        <source>List who has a shared book open, with each one&apos;s health</source>
        <translation>Tampilkan siapa yang membuka buku bersama, beserta kondisinya</translation>
    </message>
    <message>
        <source>Save the table as .csv or .xlsx, and do not print it</source>
        <translation>Simpan tabel sebagai .csv atau .xlsx, tanpa menampilkannya</translation>
    </message>
    <message>
        <source>No dump or crash is kept beside this book.</source>
        <translation>Tidak ada dump atau crash yang tersimpan di sebelah buku ini.</translation>
    </message>
    <message>
        <source>It must be one of: %1.</source>
        <translation>Harus salah satu dari: %1.</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>Terblokir</translation>
    </message>
    <message>
        <source>As threads list gives it, or latest</source>
        <translation>Seperti yang diberikan threads list, atau latest</translation>
    </message>
    <message>
        <source>Only threads and tasks with this in their name, trace or stack</source>
        <translation>Hanya thread dan tugas yang nama, jejak, atau stack-nya memuat ini</translation>
    </message>
    <message>
        <source>running, blocked, queued, waiting, idle or silent</source>
        <translation>running, blocked, queued, waiting, idle, atau silent</translation>
    </message>
    <message>
        <source>Only those of one executor</source>
        <translation>Hanya milik satu eksekutor</translation>
    </message>
    <message>
        <source>Show each call inside Qt and the system</source>
        <translation>Tampilkan setiap panggilan di dalam Qt dan sistem</translation>
    </message>
    <message>
        <source>Another dump from the same run of Diwan</source>
        <translation>Dump lain dari sesi Diwan yang sama</translation>
    </message>
    <message>
        <source>The text file to write</source>
        <translation>Berkas teks yang akan ditulis</translation>
    </message>
    <message>
        <source>Read the thread dumps and crashes that are kept</source>
        <translation>Baca dump thread dan crash yang tersimpan</translation>
    </message>
    <message>
        <source>List them, the newest first</source>
        <translation>Tampilkan daftarnya, dari yang terbaru</translation>
    </message>
    <message>
        <source>Show one</source>
        <translation>Tampilkan salah satu</translation>
    </message>
    <message>
        <source>Show what has not moved between two dumps</source>
        <translation>Tampilkan yang tidak bergerak di antara dua dump</translation>
    </message>
    <message>
        <source>Save the whole of one as text</source>
        <translation>Simpan salah satu selengkapnya sebagai teks</translation>
    </message>
    <message>
        <source>Give --slow or --failed, not both.</source>
        <translation>Berikan --slow atau --failed, jangan keduanya.</translation>
    </message>
    <message>
        <source>These are the newest %1 of %2. --limit gives more.</source>
        <translation>Ini %1 yang terbaru dari %2. --limit menampilkan lebih banyak.</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Panggilan</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>Durasi</translation>
    </message>
    <message>
        <source>Answered in</source>
        <translation>Dijawab dalam</translation>
    </message>
    <message>
        <source>0 to %1</source>
        <translation>0 sampai %1</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Setelah</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Tingkat</translation>
    </message>
    <message>
        <source>Log line</source>
        <translation>Baris log</translation>
    </message>
    <message>
        <source>It made more records than are listed here. --receipt shows any one donation.</source>
        <translation>Catatan yang dibuatnya lebih banyak dari yang tampil di sini. --receipt menampilkan donasi tertentu.</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Cara bayar</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>Debit</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Kredit</translation>
    </message>
    <message>
        <source>Its other traces</source>
        <translation>Jejak lainnya</translation>
    </message>
    <message>
        <source>Name one of a trace&apos;s ID, --receipt and --contract.</source>
        <translation>Sebutkan salah satu: ID jejak, --receipt, atau --contract.</translation>
    </message>
    <message>
        <source>No trace %1 is kept, and the audit log has none. %2</source>
        <translation>Jejak %1 tidak tersimpan, dan tidak ada di log audit. %2</translation>
    </message>
    <message>
        <source>The steps of this trace are not kept.</source>
        <translation>Langkah jejak ini tidak disimpan.</translation>
    </message>
    <message>
        <source>This is what the book recorded.</source>
        <translation>Inilah yang tercatat di buku.</translation>
    </message>
    <message>
        <source>See where the time of a call went</source>
        <translation>Lihat rincian waktu suatu panggilan</translation>
    </message>
    <message>
        <source>List the traces that are kept, the newest first</source>
        <translation>Tampilkan jejak yang tersimpan, dari yang terbaru</translation>
    </message>
    <message>
        <source>Only those that took %1 seconds or more</source>
        <translation>Hanya yang memakan waktu %1 detik atau lebih</translation>
    </message>
    <message>
        <source>Only those that failed, wholly or in part</source>
        <translation>Hanya yang gagal, seluruhnya atau sebagian</translation>
    </message>
    <message>
        <source>List at most this many; 50 by default</source>
        <translation>Tampilkan paling banyak sejumlah ini; bawaan: 50</translation>
    </message>
    <message>
        <source>Show a trace&apos;s steps and log lines, with what it left in the book</source>
        <translation>Tampilkan langkah dan baris log suatu jejak, beserta yang dicatatnya di buku</translation>
    </message>
    <message>
        <source>The trace, as the audit log names it</source>
        <translation>Jejak, sesuai namanya di log audit</translation>
    </message>
    <message>
        <source>The trace of this donation</source>
        <translation>Jejak donasi ini</translation>
    </message>
    <message>
        <source>The latest trace of this contract</source>
        <translation>Jejak terbaru akad ini</translation>
    </message>
    <message>
        <source>Nisab</source>
        <translation>Nisab</translation>
    </message>
    <message>
        <source>Wealth</source>
        <translation>Harta</translation>
    </message>
    <message>
        <source>Zakat due</source>
        <translation>Zakat terutang</translation>
    </message>
    <message>
        <source>Of which fitr</source>
        <translation>Termasuk fitrah</translation>
    </message>
    <message>
        <source>In kind</source>
        <translation>Natura</translation>
    </message>
    <message>
        <source>Work out one payer&apos;s zakat from a worksheet; it needs no book</source>
        <translation>Hitung zakat satu muzaki dari lembar hitung; tidak perlu buku</translation>
    </message>
    <message>
        <source>The worksheet, in JSON</source>
        <translation>Lembar hitung, dalam JSON</translation>
    </message>
    <message>
        <source>A name or a JSON file, in place of the worksheet&apos;s own</source>
        <translation>Nama atau berkas JSON, sebagai ganti kebijakan di lembar hitung</translation>
    </message>
    <message>
        <source>Another policy to set beside it</source>
        <translation>Kebijakan lain sebagai pembanding</translation>
    </message>
    <message>
        <source>Price of</source>
        <translation>Tanggal harga</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Penetapan</translation>
    </message>
    <message>
        <source>The policy %1 has no hawl, and so no anniversaries.</source>
        <translation>Kebijakan %1 tidak memakai haul, jadi tidak ada jatuh haul.</translation>
    </message>
    <message>
        <source>Coming up</source>
        <translation>Akan datang</translation>
    </message>
    <message>
        <source>Passed, and not yet approved</source>
        <translation>Sudah lewat, dan belum disetujui</translation>
    </message>
    <message>
        <source>Left out for want of a price</source>
        <translation>Tidak dihitung karena harga tidak ada</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hari ini</translation>
    </message>
    <message>
        <source>Assess, approve, collect and pay out zakat</source>
        <translation>Nilai, setujui, himpun, dan salurkan zakat</translation>
    </message>
    <message>
        <source>Show the nisab at the book&apos;s price</source>
        <translation>Tampilkan nisab menurut harga di buku</translation>
    </message>
    <message>
        <source>Assess one account, pooled with its holder&apos;s others, and show the working</source>
        <translation>Nilai satu rekening, digabung dengan rekening lain pemiliknya, dan tampilkan perhitungannya</translation>
    </message>
    <message>
        <source>Work a holder&apos;s result out again, as its run saw the book</source>
        <translation>Hitung ulang hasil seorang pemilik, menurut keadaan buku saat penetapannya</translation>
    </message>
    <message>
        <source>The latest by default</source>
        <translation>Bawaan: yang terbaru</translation>
    </message>
    <message>
        <source>List the holders whose year ends soon</source>
        <translation>Tampilkan pemilik yang haulnya segera genap</translation>
    </message>
    <message>
        <source>How far ahead; 30 by default</source>
        <translation>Rentang ke depan; bawaan: 30</translation>
    </message>
    <message>
        <source>Paid in advance</source>
        <translation>Dibayar di muka</translation>
    </message>
    <message>
        <source>From no holder</source>
        <translation>Tanpa pemilik</translation>
    </message>
    <message>
        <source>This holder owes in %1. Give --currency.</source>
        <translation>Kewajiban pemilik ini dalam %1. Berikan --currency.</translation>
    </message>
    <message>
        <source>Warning: this holder has now paid more than they owe.</source>
        <translation>Peringatan: pembayaran pemilik ini kini melebihi kewajibannya.</translation>
    </message>
    <message>
        <source>Pays for</source>
        <translation>Membayar untuk</translation>
    </message>
    <message>
        <source>Of a gift to the zakat fund</source>
        <translation>Dari donasi ke dana zakat</translation>
    </message>
    <message>
        <source>By default the one that they owe in</source>
        <translation>Bawaan: mata uang kewajibannya</translation>
    </message>
    <message>
        <source>Show what is due by approved runs, what is collected, and what is outstanding</source>
        <translation>Tampilkan zakat terutang menurut penetapan yang disetujui, yang terkumpul, dan sisanya</translation>
    </message>
    <message>
        <source>Only those who have yet to pay</source>
        <translation>Hanya yang belum lunas</translation>
    </message>
    <message>
        <source>Part of a holder&apos;s name or id</source>
        <translation>Bagian dari nama atau ID pemilik</translation>
    </message>
    <message>
        <source>Take a holder&apos;s payment into the zakat fund</source>
        <translation>Terima pembayaran pemilik ke dana zakat</translation>
    </message>
    <message>
        <source>Count an earlier gift as a holder&apos;s payment</source>
        <translation>Hitung donasi sebelumnya sebagai pembayaran pemilik</translation>
    </message>
    <message>
        <source>Stop counting a gift as a holder&apos;s payment</source>
        <translation>Berhenti menghitung donasi sebagai pembayaran pemilik</translation>
    </message>
    <message>
        <source>Make a PDF statement for each holder who owes by an approved run, as a job</source>
        <translation>Buat laporan PDF untuk setiap pemilik yang wajib zakat menurut penetapan yang disetujui, sebagai pekerjaan</translation>
    </message>
    <message>
        <source>Only this holder</source>
        <translation>Hanya pemilik ini</translation>
    </message>
    <message>
        <source>Save them here</source>
        <translation>Simpan di sini</translation>
    </message>
    <message>
        <source>E-mail each to its holder</source>
        <translation>Kirim ke email tiap pemilik</translation>
    </message>
    <message>
        <source>Payout</source>
        <translation>Penyaluran</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>Penerima</translation>
    </message>
    <message>
        <source>Since reversed</source>
        <translation>Sudah dibalik</translation>
    </message>
    <message>
        <source>Warning: the register has this recipient as %1.</source>
        <translation>Peringatan: mustahik ini terdaftar sebagai %1.</translation>
    </message>
    <message>
        <source>In the fund</source>
        <translation>Saldo dana</translation>
    </message>
    <message>
        <source>Under the amil cap</source>
        <translation>Sisa batas hak amil</translation>
    </message>
    <message>
        <source>Sources and uses</source>
        <translation>Sumber dan penyaluran</translation>
    </message>
    <message>
        <source>A name, which joins the register if it is new, or #NUMBER</source>
        <translation>Nama, yang didaftarkan jika baru, atau #NOMOR</translation>
    </message>
    <message>
        <source>One of the eight classes, such as fuqara</source>
        <translation>Salah satu dari delapan asnaf, misalnya fuqara</translation>
    </message>
    <message>
        <source>cash (the default), transfer or cheque</source>
        <translation>cash (bawaan), transfer, atau cheque</translation>
    </message>
    <message>
        <source>Pay a recipient from the zakat fund</source>
        <translation>Salurkan dana zakat kepada mustahik</translation>
    </message>
    <message>
        <source>Undo a payout that was entered by mistake</source>
        <translation>Urungkan penyaluran yang keliru dimasukkan</translation>
    </message>
    <message>
        <source>List payouts, and show what is left to pay out</source>
        <translation>Tampilkan penyaluran, dan sisa yang belum disalurkan</translation>
    </message>
    <message>
        <source>Part of a recipient&apos;s name or of a note</source>
        <translation>Bagian dari nama mustahik atau catatan</translation>
    </message>
    <message>
        <source>Show the zakat fund&apos;s sources and uses, by class, for a period</source>
        <translation>Tampilkan sumber dan penyaluran dana zakat, per asnaf, untuk suatu periode</translation>
    </message>
    <message>
        <source>By default, 1 January of the last day&apos;s year</source>
        <translation>Bawaan: 1 Januari pada tahun tanggal akhir</translation>
    </message>
    <message>
        <source>The holder&apos;s id, or the number of one of their accounts</source>
        <translation>ID pemilik, atau nomor salah satu rekeningnya</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Perhitungan</translation>
    </message>
    <message>
        <source>Assessed</source>
        <translation>Dinilai</translation>
    </message>
    <message>
        <source>Liable</source>
        <translation>Wajib zakat</translation>
    </message>
    <message>
        <source>With exceptions</source>
        <translation>Dengan anomali</translation>
    </message>
    <message>
        <source>Some results have exceptions. See zakat review before you approve.</source>
        <translation>Sebagian hasil memiliki anomali. Lihat zakat review sebelum Anda menyetujui.</translation>
    </message>
    <message>
        <source>Resumed</source>
        <translation>Dilanjutkan</translation>
    </message>
    <message>
        <source>Valued on</source>
        <translation>Dinilai pada</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Putusan</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>Anomali</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Kode</translation>
    </message>
    <message>
        <source>Compared with run</source>
        <translation>Dibandingkan dengan penetapan</translation>
    </message>
    <message>
        <source>Change in what is due</source>
        <translation>Perubahan zakat terutang</translation>
    </message>
    <message>
        <source>Owe now, and did not</source>
        <translation>Kini wajib, dahulu tidak</translation>
    </message>
    <message>
        <source>Owed then, and not now</source>
        <translation>Dahulu wajib, kini tidak</translation>
    </message>
    <message>
        <source>Owe more</source>
        <translation>Kewajiban naik</translation>
    </message>
    <message>
        <source>Owe less</source>
        <translation>Kewajiban turun</translation>
    </message>
    <message>
        <source>The policy has changed. %1.</source>
        <translation>Kebijakan telah berubah. %1.</translation>
    </message>
    <message>
        <source>Liable wealth</source>
        <translation>Harta wajib zakat</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>Anomali</translation>
    </message>
    <message>
        <source>Times the nisab</source>
        <translation>Kelipatan nisab</translation>
    </message>
    <message>
        <source>Assess every account as a draft run, or resume that date&apos;s</source>
        <translation>Nilai semua rekening sebagai draf penetapan, atau lanjutkan penetapan tanggal itu</translation>
    </message>
    <message>
        <source>Show a run&apos;s totals, exceptions, and changes since the last</source>
        <translation>Tampilkan total, anomali, dan perubahan suatu penetapan sejak yang terakhir</translation>
    </message>
    <message>
        <source>List a run&apos;s results</source>
        <translation>Tampilkan hasil penetapan</translation>
    </message>
    <message>
        <source>Only holders who owe zakat</source>
        <translation>Hanya pemilik yang wajib zakat</translation>
    </message>
    <message>
        <source>Only one verdict or exception, all exceptions, or the new</source>
        <translation>Hanya satu putusan atau anomali, semua anomali (exceptions), atau yang baru (new)</translation>
    </message>
    <message>
        <source>Make a draft final, so that its holders owe what it says</source>
        <translation>Finalkan draf, sehingga menjadi kewajiban para pemiliknya</translation>
    </message>
    <message>
        <source>Even if accounts or prices have changed since it began</source>
        <translation>Meskipun rekening atau harga berubah sejak dimulai</translation>
    </message>
    <message>
        <source>Set a draft aside for good</source>
        <translation>Buang draf secara permanen</translation>
    </message>
    <message>
        <source>List the runs, the newest first</source>
        <translation>Tampilkan penetapan, dari yang terbaru</translation>
    </message>
    <message>
        <source>The command was carried out, but its output could not be written.</source>
        <translation>Perintah telah dilaksanakan, tetapi keluarannya tidak dapat ditulis.</translation>
    </message>
    <message>
        <source>The book to open: its file, or its postgresql:// address</source>
        <translation>Buku yang dibuka: berkasnya, atau alamat postgresql://</translation>
    </message>
    <message>
        <source>Open at this page: %1</source>
        <translation>Buka di halaman ini: %1</translation>
    </message>
    <message>
        <source>The window&apos;s size, such as 1280x720</source>
        <translation>Ukuran jendela, misalnya 1280x720</translation>
    </message>
    <message>
        <source>Save the window as a PNG, and exit</source>
        <translation>Simpan jendela sebagai PNG, lalu keluar</translation>
    </message>
    <message>
        <source>How long to wait before the screenshot; 2 by default</source>
        <translation>Lama menunggu sebelum tangkapan layar; bawaan: 2</translation>
    </message>
    <message>
        <source>Diwan: an operations console for zakat, donations and murabaha contracts</source>
        <translation>Diwan: konsol operasional untuk zakat, donasi, dan akad murabahah</translation>
    </message>
    <message>
        <source>Write it as WIDTHxHEIGHT, such as 1280x720.</source>
        <translation>Tulis sebagai LEBARxTINGGI, misalnya 1280x720.</translation>
    </message>
    <message>
        <source>Give a number of seconds, up to a day&apos;s.</source>
        <translation>Berikan jumlah detik, paling lama sehari.</translation>
    </message>
    <message>
        <source>Cannot write %1.</source>
        <translation>Tidak dapat menulis %1.</translation>
    </message>
    <message>
        <source>There is no display. diwan-cli does the same work in a terminal.</source>
        <translation>Tidak ada layar. diwan-cli melakukan pekerjaan yang sama di terminal.</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administrator</translation>
    </message>
    <message>
        <source>Approver</source>
        <translation>Penyetuju</translation>
    </message>
    <message>
        <source>Auditor</source>
        <translation>Auditor</translation>
    </message>
    <message>
        <source>Does everything, and approves what others ask for.</source>
        <translation>Melakukan semuanya, dan menyetujui pengajuan orang lain.</translation>
    </message>
    <message>
        <source>Does the daily work, and asks for approval where it is needed.</source>
        <translation>Melakukan pekerjaan harian, dan meminta persetujuan bila perlu.</translation>
    </message>
    <message>
        <source>Reads everything, and approves or rejects what others ask for.</source>
        <translation>Membaca semuanya, dan menyetujui atau menolak pengajuan orang lain.</translation>
    </message>
    <message>
        <source>Reads and verifies everything, and changes nothing.</source>
        <translation>Membaca dan memverifikasi semuanya, tanpa mengubah apa pun.</translation>
    </message>
    <message>
        <source>Diwan does its own work under this name. Choose another.</source>
        <translation>Nama ini dipakai Diwan untuk pekerjaannya sendiri. Pilih nama lain.</translation>
    </message>
    <message>
        <source>This is not a date. Write it as YYYY-MM-DD.</source>
        <translation>Ini bukan tanggal. Tulis sebagai YYYY-MM-DD.</translation>
    </message>
    <message>
        <source>The calendar has no such month.</source>
        <translation>Bulan itu tidak ada dalam kalender.</translation>
    </message>
    <message>
        <source>That month has %1 days.</source>
        <translation>Bulan itu hanya %1 hari.</translation>
    </message>
    <message>
        <source>Nothing can be booked in the future. Today is %1.</source>
        <translation>Pembukuan tidak boleh bertanggal di masa depan. Hari ini %1.</translation>
    </message>
    <message>
        <source>The Hijri calendar has no such month.</source>
        <translation>Bulan itu tidak ada dalam kalender Hijriah.</translation>
    </message>
    <message>
        <source>The Hijri calendar failed: %1</source>
        <translation>Kalender Hijriah gagal: %1</translation>
    </message>
    <message>
        <source>%1 %2 %3 AH</source>
        <translation>%1 %2 %3 H</translation>
    </message>
    <message>
        <source>Muharram</source>
        <translation>Muharam</translation>
    </message>
    <message>
        <source>Safar</source>
        <translation>Safar</translation>
    </message>
    <message>
        <source>Rabi al-Awwal</source>
        <translation>Rabiulawal</translation>
    </message>
    <message>
        <source>Rabi al-Thani</source>
        <translation>Rabiulakhir</translation>
    </message>
    <message>
        <source>Jumada al-Ula</source>
        <translation>Jumadilawal</translation>
    </message>
    <message>
        <source>Jumada al-Akhirah</source>
        <translation>Jumadilakhir</translation>
    </message>
    <message>
        <source>Rajab</source>
        <translation>Rajab</translation>
    </message>
    <message>
        <source>Sha&apos;ban</source>
        <translation>Syakban</translation>
    </message>
    <message>
        <source>Ramadan</source>
        <translation>Ramadan</translation>
    </message>
    <message>
        <source>Shawwal</source>
        <translation>Syawal</translation>
    </message>
    <message>
        <source>Dhu al-Qa&apos;dah</source>
        <translation>Zulkaidah</translation>
    </message>
    <message>
        <source>Dhu al-Hijjah</source>
        <translation>Zulhijah</translation>
    </message>
    <message>
        <source>Umm al-Qura begins that month on %1, and a sighting moves it by %2 days at most.</source>
        <translation>Menurut Ummul Qura bulan itu dimulai pada %1, dan rukyat menggesernya paling banyak %2 hari.</translation>
    </message>
    <message>
        <source>This day is before the Hijri calendar begins.</source>
        <translation>Tanggal ini jatuh sebelum awal kalender Hijriah.</translation>
    </message>
    <message>
        <source>That Hijri month has %1 days.</source>
        <translation>Bulan Hijriah itu hanya %1 hari.</translation>
    </message>
    <message>
        <source>Up to date</source>
        <translation>Lancar</translation>
    </message>
    <message>
        <source>1–30 days</source>
        <translation>1–30 hari</translation>
    </message>
    <message>
        <source>31–60 days</source>
        <translation>31–60 hari</translation>
    </message>
    <message>
        <source>61–90 days</source>
        <translation>61–90 hari</translation>
    </message>
    <message>
        <source>91–180 days</source>
        <translation>91–180 hari</translation>
    </message>
    <message>
        <source>Over 180 days</source>
        <translation>Di atas 180 hari</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>Dijanjikan</translation>
    </message>
    <message>
        <source>Purchased</source>
        <translation>Dibeli</translation>
    </message>
    <message>
        <source>Possessed</source>
        <translation>Dikuasai</translation>
    </message>
    <message>
        <source>Settled</source>
        <translation>Lunas</translation>
    </message>
    <message>
        <source>Written off</source>
        <translation>Dihapus buku</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Dibatalkan</translation>
    </message>
    <message>
        <source>Gold, silver and currency cannot be sold on credit.</source>
        <translation>Emas, perak, dan mata uang tidak boleh dijual secara tangguh.</translation>
    </message>
    <message>
        <source>Contract %1 was not moved in until %2.</source>
        <translation>Akad %1 baru dimigrasikan pada %2.</translation>
    </message>
    <message>
        <source>Contract %1 was not promised until %2.</source>
        <translation>Akad %1 baru dijanjikan pada %2.</translation>
    </message>
    <message>
        <source>Promise</source>
        <translation>Janji</translation>
    </message>
    <message>
        <source>Security deposit</source>
        <translation>Uang jaminan</translation>
    </message>
    <message>
        <source>Purchase</source>
        <translation>Pembelian</translation>
    </message>
    <message>
        <source>Supplier paid</source>
        <translation>Pemasok dibayar</translation>
    </message>
    <message>
        <source>Possession</source>
        <translation>Penguasaan</translation>
    </message>
    <message>
        <source>Sale</source>
        <translation>Penjualan</translation>
    </message>
    <message>
        <source>Cancellation</source>
        <translation>Pembatalan</translation>
    </message>
    <message>
        <source>Broken promise</source>
        <translation>Ingkar janji</translation>
    </message>
    <message>
        <source>Moved in</source>
        <translation>Migrasi</translation>
    </message>
    <message>
        <source>Late charge paid</source>
        <translation>Denda dibayar</translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation>Pelunasan</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>Pembalikan</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>Pengembalian</translation>
    </message>
    <message>
        <source>Supplier discount</source>
        <translation>Diskon pemasok</translation>
    </message>
    <message>
        <source>Waiver</source>
        <translation>Pembebasan</translation>
    </message>
    <message>
        <source>Late charge waived</source>
        <translation>Denda dibebaskan</translation>
    </message>
    <message>
        <source>Hardship began</source>
        <translation>Masa sulit dimulai</translation>
    </message>
    <message>
        <source>Hardship ended</source>
        <translation>Masa sulit berakhir</translation>
    </message>
    <message>
        <source>Rescheduling</source>
        <translation>Penjadwalan ulang</translation>
    </message>
    <message>
        <source>Write-off</source>
        <translation>Hapus buku</translation>
    </message>
    <message>
        <source>The request was refused, and nothing was changed.</source>
        <translation>Permintaan ditolak, dan tidak ada yang diubah.</translation>
    </message>
    <message>
        <source>Contract %1 is only %2. The purchase of the asset must come first: one may not sell what one does not own.</source>
        <translation>Akad %1 baru berstatus %2. Aset harus dibeli lebih dahulu: tidak boleh menjual barang yang belum dimiliki.</translation>
    </message>
    <message>
        <source>Contract %1 is only %2. The institution must take possession of the asset before selling it.</source>
        <translation>Akad %1 baru berstatus %2. Lembaga harus menguasai aset sebelum menjualnya.</translation>
    </message>
    <message>
        <source>Contract %1 is already %2. A concluded sale binds both sides, and cannot be cancelled.</source>
        <translation>Akad %1 sudah berstatus %2. Jual beli yang telah terjadi mengikat kedua pihak dan tidak dapat dibatalkan.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and the customer has no credit to refund.</source>
        <translation>Akad %1 berstatus %2, dan nasabah tidak punya kelebihan bayar untuk dikembalikan.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and nothing is owed to its supplier.</source>
        <translation>Akad %1 berstatus %2, dan tidak ada utang kepada pemasoknya.</translation>
    </message>
    <message>
        <source>Contract %1 is only %2. Nothing is owed before the sale: activate it first.</source>
        <translation>Akad %1 baru berstatus %2. Belum ada kewajiban sebelum penjualan: aktifkan dahulu.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and has no late charge.</source>
        <translation>Akad %1 berstatus %2, dan tidak memiliki denda.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and not in hardship.</source>
        <translation>Akad %1 berstatus %2, dan tidak dalam masa sulit.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and already in hardship.</source>
        <translation>Akad %1 berstatus %2, dan sudah dalam masa sulit.</translation>
    </message>
    <message>
        <source>Contract %1 is already %2.</source>
        <translation>Akad %1 sudah berstatus %2.</translation>
    </message>
    <message>
        <source>Contract %1 has an entry of %2 (%3). This cannot be dated earlier.</source>
        <translation>Akad %1 memiliki entri tertanggal %2 (%3). Tanggal ini tidak boleh lebih awal.</translation>
    </message>
    <message>
        <source>Contract %1 has no entry %2.</source>
        <translation>Akad %1 tidak memiliki entri %2.</translation>
    </message>
    <message>
        <source>Entry %1 of contract %2 (%3) cannot be reversed.</source>
        <translation>Entri %1 pada akad %2 (%3) tidak dapat dibalik.</translation>
    </message>
    <message>
        <source>Entry %1 of contract %2 was already reversed on %3.</source>
        <translation>Entri %1 pada akad %2 sudah dibalik pada %3.</translation>
    </message>
    <message>
        <source>The supplier is owed only %1.</source>
        <translation>Utang kepada pemasok hanya %1.</translation>
    </message>
    <message>
        <source>A discount must be less than the cost that is financed, %1.</source>
        <translation>Diskon harus kurang dari harga pokok yang dibiayai, %1.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and nothing is owed. Only a transfer that has arrived can be recorded, as the customer&apos;s credit.</source>
        <translation>Akad %1 berstatus %2, dan tidak ada kewajiban. Hanya transfer yang sudah masuk yang dapat dicatat, sebagai kelebihan bayar nasabah.</translation>
    </message>
    <message>
        <source>It cannot be before the rescheduling, on %1.</source>
        <translation>Tidak boleh sebelum penjadwalan ulang, pada %1.</translation>
    </message>
    <message>
        <source>%1 cannot be split into so many instalments.</source>
        <translation>%1 tidak dapat dibagi menjadi angsuran sebanyak itu.</translation>
    </message>
    <message>
        <source>A deposit cannot pass the cost, of which %1 is left.</source>
        <translation>Uang jaminan tidak boleh melebihi harga pokok, yang tersisa %1.</translation>
    </message>
    <message>
        <source>The asset was never bought.</source>
        <translation>Aset tidak pernah dibeli.</translation>
    </message>
    <message>
        <source>The late charge is only %1.</source>
        <translation>Dendanya hanya %1.</translation>
    </message>
    <message>
        <source>The customer&apos;s credit is only %1.</source>
        <translation>Kelebihan bayar nasabah hanya %1.</translation>
    </message>
    <message>
        <source>Only %1 is outstanding.</source>
        <translation>Sisa kewajiban hanya %1.</translation>
    </message>
    <message>
        <source>The first instalment was due on %1, before the sale, so it is late at once. Rescheduling moves it.</source>
        <translation>Angsuran pertama jatuh tempo pada %1, sebelum penjualan, sehingga langsung menunggak. Penjadwalan ulang dapat menggesernya.</translation>
    </message>
    <message>
        <source>This payment gives no rebate. Settling instead takes only %1, after the rebate of %2 that is due.</source>
        <translation>Pembayaran ini tidak mendapat potongan. Pelunasan hanya memerlukan %1, setelah hak potongan sebesar %2.</translation>
    </message>
    <message>
        <source>The contract&apos;s regime gives the customer a rebate of at least %1.</source>
        <translation>Regulasi akad ini memberi nasabah potongan sedikitnya %1.</translation>
    </message>
    <message>
        <source>A rebate cannot pass the unearned profit, %1.</source>
        <translation>Potongan tidak boleh melebihi margin yang belum diakui, %1.</translation>
    </message>
    <message>
        <source>A rebate cannot pass what is outstanding, %1.</source>
        <translation>Potongan tidak boleh melebihi sisa kewajiban, %1.</translation>
    </message>
    <message>
        <source>By rate of return</source>
        <translation>Menurut tingkat imbal hasil</translation>
    </message>
    <message>
        <source>In equal shares</source>
        <translation>Sama rata</translation>
    </message>
    <message>
        <source>By the sum of digits</source>
        <translation>Menurut jumlah angka</translation>
    </message>
    <message>
        <source>AAOIFI</source>
        <translation>AAOIFI</translation>
    </message>
    <message>
        <source>Malaysia</source>
        <translation>Malaysia</translation>
    </message>
    <message>
        <source>Saudi Arabia</source>
        <translation>Arab Saudi</translation>
    </message>
    <message>
        <source>No rebate is promised</source>
        <translation>Tidak ada potongan yang dijanjikan</translation>
    </message>
    <message>
        <source>A rebate of all unearned profit</source>
        <translation>Potongan sebesar seluruh margin yang belum diakui</translation>
    </message>
    <message>
        <source>A rebate of the unearned profit, less that of the next three months</source>
        <translation>Potongan sebesar margin yang belum diakui, dikurangi margin tiga bulan berikutnya</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Tidak ada</translation>
    </message>
    <message>
        <source>%1 % a year on what is overdue, all to charity</source>
        <translation>%1 % per tahun atas tunggakan, seluruhnya untuk dana kebajikan</translation>
    </message>
    <message>
        <source>%1 % a year on what is overdue, as compensation</source>
        <translation>%1 % per tahun atas tunggakan, sebagai ganti rugi</translation>
    </message>
    <message>
        <source>%1 % a year on what is overdue: %2 % as compensation, and the rest to charity</source>
        <translation>%1 % per tahun atas tunggakan: %2 % sebagai ganti rugi, sisanya untuk dana kebajikan</translation>
    </message>
    <message>
        <source>The price cannot be split into so many instalments in whole units of %1. Choose fewer months, or a smaller unit.</source>
        <translation>Harga tidak dapat dibagi menjadi angsuran sebanyak itu dalam kelipatan %1. Kurangi jumlah bulan, atau perkecil pembulatan.</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>Flat</translation>
    </message>
    <message>
        <source>Annuity</source>
        <translation>Anuitas</translation>
    </message>
    <message>
        <source>Equal principal</source>
        <translation>Pokok tetap</translation>
    </message>
    <message>
        <source>Give either the start or the first due date.</source>
        <translation>Isi salah satu: tanggal mulai atau jatuh tempo pertama.</translation>
    </message>
    <message>
        <source>Give either a rate or a fixed profit.</source>
        <translation>Isi salah satu: tingkat margin atau margin tetap.</translation>
    </message>
    <message>
        <source>The down payment must be less than the cost, %1.</source>
        <translation>Uang muka harus kurang dari harga pokok, %1.</translation>
    </message>
    <message>
        <source>%1, at %2 % a year</source>
        <translation>%1, %2 % per tahun</translation>
    </message>
    <message>
        <source>%1, with a fixed profit</source>
        <translation>%1, dengan margin tetap</translation>
    </message>
    <message>
        <source>%1, of which %2 is direct costs</source>
        <translation>%1, termasuk biaya langsung %2</translation>
    </message>
    <message>
        <source>Effective rate</source>
        <translation>Tingkat efektif</translation>
    </message>
    <message>
        <source>%1 % a year, on what is still owed</source>
        <translation>%1 % per tahun, atas sisa kewajiban</translation>
    </message>
    <message>
        <source>Sadaqah</source>
        <translation>Sedekah</translation>
    </message>
    <message>
        <source>Zakat</source>
        <translation>Zakat</translation>
    </message>
    <message>
        <source>Zakat al-fitr</source>
        <translation>Zakat fitrah</translation>
    </message>
    <message>
        <source>Waqf</source>
        <translation>Wakaf</translation>
    </message>
    <message>
        <source>The book has no such fund. Its funds are: %1.</source>
        <translation>Dana itu tidak ada di buku. Dana yang ada: %1.</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot;</source>
        <translation>%1 &quot;%2&quot;</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>Baris %1, %2: %3</translation>
    </message>
    <message>
        <source>An unknown error occurred.</source>
        <translation>Terjadi kesalahan yang tidak dikenal.</translation>
    </message>
    <message>
        <source>%1B</source>
        <comment>billions</comment>
        <translation>%1 M</translation>
    </message>
    <message>
        <source>%1M</source>
        <comment>millions</comment>
        <translation>%1 jt</translation>
    </message>
    <message>
        <source>%1k</source>
        <comment>thousands</comment>
        <translation>%1 rb</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>a date format</comment>
        <translation>d MMM yyyy</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <comment>a date format</comment>
        <translation>MMM yyyy</translation>
    </message>
    <message>
        <source>d MMM</source>
        <comment>a date format</comment>
        <translation>d MMM</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 dtk</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 mnt</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 jam</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 mnt %2 dtk</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 jam %2 mnt</translation>
    </message>
    <message>
        <source>Cash</source>
        <translation>Tunai</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Bank</translation>
    </message>
    <message>
        <source>Card gateway</source>
        <translation>Gateway kartu</translation>
    </message>
    <message>
        <source>Capital</source>
        <translation>Modal</translation>
    </message>
    <message>
        <source>Opening balances</source>
        <translation>Saldo awal</translation>
    </message>
    <message>
        <source>Bank fees</source>
        <translation>Biaya bank</translation>
    </message>
    <message>
        <source>Suspense</source>
        <translation>Penampungan</translation>
    </message>
    <message>
        <source>Murabaha assets held</source>
        <translation>Persediaan aset murabahah</translation>
    </message>
    <message>
        <source>Murabaha receivables</source>
        <translation>Piutang murabahah</translation>
    </message>
    <message>
        <source>Security deposits held</source>
        <translation>Titipan uang jaminan</translation>
    </message>
    <message>
        <source>Customers in credit</source>
        <translation>Kelebihan bayar nasabah</translation>
    </message>
    <message>
        <source>Owed to suppliers</source>
        <translation>Utang pemasok</translation>
    </message>
    <message>
        <source>Late charges owed to charity</source>
        <translation>Titipan denda untuk dana kebajikan</translation>
    </message>
    <message>
        <source>Murabaha profit</source>
        <translation>Margin murabahah</translation>
    </message>
    <message>
        <source>Compensation for delay (ta&apos;widh)</source>
        <translation>Ganti rugi keterlambatan (ta&apos;widh)</translation>
    </message>
    <message>
        <source>Recovered after write-off</source>
        <translation>Penerimaan setelah hapus buku</translation>
    </message>
    <message>
        <source>Gains on resale</source>
        <translation>Keuntungan penjualan kembali</translation>
    </message>
    <message>
        <source>Losses on resale</source>
        <translation>Kerugian penjualan kembali</translation>
    </message>
    <message>
        <source>Debts waived</source>
        <translation>Piutang dibebaskan</translation>
    </message>
    <message>
        <source>Debts written off</source>
        <translation>Piutang dihapus buku</translation>
    </message>
    <message>
        <source>Contracts moved in</source>
        <translation>Akad hasil migrasi</translation>
    </message>
    <message>
        <source>Zakat paid: %1</source>
        <translation>Penyaluran zakat: %1</translation>
    </message>
    <message>
        <source>Gifts: %1</source>
        <translation>Donasi: %1</translation>
    </message>
    <message>
        <source>Returns: %1</source>
        <translation>Imbal hasil: %1</translation>
    </message>
    <message>
        <source>Spending: %1</source>
        <translation>Pengeluaran: %1</translation>
    </message>
    <message>
        <source>Transfers: %1</source>
        <translation>Transfer: %1</translation>
    </message>
    <message>
        <source>Liability</source>
        <translation>Liabilitas</translation>
    </message>
    <message>
        <source>Equity</source>
        <translation>Ekuitas</translation>
    </message>
    <message>
        <source>Income</source>
        <translation>Pendapatan</translation>
    </message>
    <message>
        <source>Expense</source>
        <translation>Beban</translation>
    </message>
    <message>
        <source>The book holds an account of no known kind, %1.</source>
        <translation>Buku memuat akun yang jenisnya tidak dikenal, %1.</translation>
    </message>
    <message>
        <source>The chart has no such account.</source>
        <translation>Akun itu tidak ada di bagan akun.</translation>
    </message>
    <message>
        <source>An account&apos;s title needs a letter or a digit.</source>
        <translation>Judul akun harus memuat huruf atau angka.</translation>
    </message>
    <message>
        <source>Murabaha accounts are kept by the contracts. Choose a title without that word.</source>
        <translation>Akun murabahah dikelola oleh akad. Pilih judul tanpa kata itu.</translation>
    </message>
    <message>
        <source>This could be taken for %1, which the chart has already.</source>
        <translation>Ini bisa tertukar dengan %1, yang sudah ada di bagan akun.</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>Transfer</translation>
    </message>
    <message>
        <source>Cheque</source>
        <translation>Cek</translation>
    </message>
    <message>
        <source>This must be a whole number from %1 to %2.</source>
        <translation>Harus berupa bilangan bulat dari %1 sampai %2.</translation>
    </message>
    <message>
        <source>This is not the ISO 4217 code of a currency, such as USD or MYR.</source>
        <translation>Ini bukan kode mata uang ISO 4217, seperti USD atau MYR.</translation>
    </message>
    <message>
        <source>A number is required.</source>
        <translation>Angka wajib diisi.</translation>
    </message>
    <message>
        <source>This is not a number. Use digits and a decimal point, as in 1250.50.</source>
        <translation>Ini bukan angka. Gunakan digit dan titik desimal, seperti 1250.50.</translation>
    </message>
    <message>
        <source>A number can have at most %1 decimals.</source>
        <translation>Angka boleh memiliki paling banyak %1 desimal.</translation>
    </message>
    <message>
        <source>This number is too large to be kept exactly.</source>
        <translation>Angka ini terlalu besar untuk disimpan dengan tepat.</translation>
    </message>
    <message>
        <source>The amount is too large to be kept exactly.</source>
        <translation>Jumlahnya terlalu besar untuk disimpan dengan tepat.</translation>
    </message>
    <message>
        <source>%1 has no decimals.</source>
        <translation>%1 tidak memiliki desimal.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has only %n decimals.</source>
        <translation>
            <numerusform>%1 hanya memiliki %n desimal.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not an e-mail address, such as name@example.org.</source>
        <translation>Ini bukan alamat email, seperti nama@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 7 to 15 digits, such as +44 7700 900123.</source>
        <translation>Nomor telepon terdiri atas 7 sampai 15 digit, seperti +44 7700 900123.</translation>
    </message>
    <message>
        <source>[hidden]</source>
        <translation>[disembunyikan]</translation>
    </message>
    <message>
        <source>This is required.</source>
        <translation>Wajib diisi.</translation>
    </message>
    <message numerus="yes">
        <source>This can be at most %n characters long.</source>
        <translation>
            <numerusform>Paling banyak %n karakter.</numerusform>
        </translation>
    </message>
    <message>
        <source>This must be more than zero.</source>
        <translation>Harus lebih dari nol.</translation>
    </message>
    <message>
        <source>This cannot be negative.</source>
        <translation>Tidak boleh negatif.</translation>
    </message>
    <message>
        <source>This is a percentage, and can be at most 100.</source>
        <translation>Ini persentase, paling besar 100.</translation>
    </message>
    <message>
        <source>The period ends before it begins.</source>
        <translation>Akhir periode mendahului awalnya.</translation>
    </message>
    <message>
        <source>The year must be from %1 to %2.</source>
        <translation>Tahun harus dari %1 sampai %2.</translation>
    </message>
    <message numerus="yes">
        <source>This can have at most %n decimals.</source>
        <translation>
            <numerusform>Paling banyak %n desimal.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is too long ago. Check the year.</source>
        <translation>Tanggal ini terlalu lampau. Periksa tahunnya.</translation>
    </message>
    <message>
        <source>This cannot be in the past. Today is %1.</source>
        <translation>Tidak boleh di masa lalu. Hari ini %1.</translation>
    </message>
    <message>
        <source>Someone has emptied it meanwhile.</source>
        <translation>Orang lain baru saja mengosongkannya.</translation>
    </message>
    <message>
        <source>Someone has changed it to this meanwhile.</source>
        <translation>Orang lain baru saja mengubahnya menjadi ini.</translation>
    </message>
    <message>
        <source>This record&apos;s fields are: %1.</source>
        <translation>Isian pada catatan ini: %1.</translation>
    </message>
    <message>
        <source>Someone else changed this meanwhile, so your edit was not saved.</source>
        <translation>Orang lain baru saja mengubah ini, jadi perubahan Anda tidak disimpan.</translation>
    </message>
    <message>
        <source>This must be an object, in braces.</source>
        <translation>Harus berupa objek, dalam kurung kurawal.</translation>
    </message>
    <message>
        <source>Write this number in quotes, so that it is read exactly.</source>
        <translation>Tulis angka ini dalam tanda kutip agar terbaca dengan tepat.</translation>
    </message>
    <message>
        <source>This must be one value, and not a list or an object.</source>
        <translation>Harus berupa satu nilai, bukan daftar atau objek.</translation>
    </message>
    <message>
        <source>There is no such key here. These are known: %1.</source>
        <translation>Kunci itu tidak ada di sini. Yang dikenal: %1.</translation>
    </message>
    <message>
        <source>Below nisab</source>
        <translation>Di bawah nisab</translation>
    </message>
    <message>
        <source>Already charged</source>
        <translation>Sudah dikenai</translation>
    </message>
    <message>
        <source>Exempt</source>
        <translation>Dikecualikan</translation>
    </message>
    <message>
        <source>No year ended</source>
        <translation>Belum haul</translation>
    </message>
    <message>
        <source>Exempt account</source>
        <translation>Rekening dikecualikan</translation>
    </message>
    <message>
        <source>Overdrawn account</source>
        <translation>Rekening bersaldo minus</translation>
    </message>
    <message>
        <source>Balance over a year old</source>
        <translation>Saldo lebih dari setahun lalu</translation>
    </message>
    <message>
        <source>Missed year</source>
        <translation>Haul terlewat</translation>
    </message>
    <message>
        <source>Charged under a year ago</source>
        <translation>Dikenai kurang dari setahun lalu</translation>
    </message>
    <message>
        <source>Account from another holder</source>
        <translation>Rekening dari pemilik lain</translation>
    </message>
    <message>
        <source>Doubled or halved</source>
        <translation>Naik dua kali atau turun separuh</translation>
    </message>
    <message>
        <source>Before an approved run</source>
        <translation>Sebelum penetapan yang disetujui</translation>
    </message>
    <message>
        <source>%1 g</source>
        <translation>%1 g</translation>
    </message>
    <message>
        <source>The worksheet needs a %1 price in %2.</source>
        <translation>Lembar hitung memerlukan harga %1 dalam %2.</translation>
    </message>
    <message>
        <source>%1 is doubtful, and is left out</source>
        <translation>%1 diragukan, sehingga tidak dihitung</translation>
    </message>
    <message>
        <source>%1 % of %2, as they are held and not traded</source>
        <translation>%1 % dari %2, karena disimpan dan tidak diperdagangkan</translation>
    </message>
    <message>
        <source>%1 at %2 karat</source>
        <translation>%1 berkadar %2 karat</translation>
    </message>
    <message>
        <source>%1 is worn, and is left out</source>
        <translation>%1 dipakai, sehingga tidak dihitung</translation>
    </message>
    <message>
        <source>%1 is %2 of fine metal</source>
        <translation>%1 setara %2 logam murni</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>Batas wajar</translation>
    </message>
    <message>
        <source>%1 of what is worn is left out, which is %2 of fine metal</source>
        <translation>%1 dari yang dipakai tidak dihitung, setara %2 logam murni</translation>
    </message>
    <message>
        <source>Fine gold</source>
        <translation>Emas murni</translation>
    </message>
    <message>
        <source>Fine silver</source>
        <translation>Perak murni</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 seharga %2</translation>
    </message>
    <message>
        <source>Due now</source>
        <translation>Jatuh tempo kini</translation>
    </message>
    <message>
        <source>Due within a year</source>
        <translation>Jatuh tempo dalam setahun</translation>
    </message>
    <message>
        <source>Due later</source>
        <translation>Jatuh tempo nanti</translation>
    </message>
    <message>
        <source>Debt</source>
        <translation>Utang</translation>
    </message>
    <message>
        <source>%1, so %2 is not deducted</source>
        <translation>%1, jadi %2 tidak dikurangkan</translation>
    </message>
    <message>
        <source>The %1 price makes the nisab zero.</source>
        <translation>Harga %1 membuat nisab menjadi nol.</translation>
    </message>
    <message>
        <source>The debts are larger than the assets</source>
        <translation>Utang lebih besar daripada aset</translation>
    </message>
    <message>
        <source>It has no nisab, and no debt comes off it</source>
        <translation>Tanpa nisab, dan tidak dikurangi utang</translation>
    </message>
    <message>
        <source>Its value</source>
        <translation>Nilainya</translation>
    </message>
    <message>
        <source>%1 kg at %2 %3 a kilogram</source>
        <translation>%1 kg seharga %2 %3 per kilogram</translation>
    </message>
    <message>
        <source>%1 kg is below the nisab of %2 kg</source>
        <translation>%1 kg di bawah nisab %2 kg</translation>
    </message>
    <message>
        <source>%1 % of %2 kg, watered by rain</source>
        <translation>%1 % dari %2 kg, tadah hujan</translation>
    </message>
    <message>
        <source>%1 % of %2 kg, irrigated</source>
        <translation>%1 % dari %2 kg, dengan irigasi</translation>
    </message>
    <message>
        <source>%1 % of %2 kg, watered both ways</source>
        <translation>%1 % dari %2 kg, irigasi dan tadah hujan</translation>
    </message>
    <message>
        <source>A herd of %1 is below the nisab</source>
        <translation>Ternak %1 ekor masih di bawah nisab</translation>
    </message>
    <message>
        <source>A herd of %1 gives %2</source>
        <translation>Ternak %1 ekor zakatnya %2</translation>
    </message>
    <message>
        <source>%1 kg for each of %2</source>
        <translation>%1 kg per jiwa untuk %2 jiwa</translation>
    </message>
    <message>
        <source>%1 kg</source>
        <translation>%1 kg</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, atau </translation>
    </message>
    <message numerus="yes">
        <source>%1 (of %Ln ways)</source>
        <translation>
            <numerusform>%1 (dari %Ln cara)</numerusform>
        </translation>
    </message>
    <message>
        <source>Sheep and goats</source>
        <translation>Domba dan kambing</translation>
    </message>
    <message>
        <source>Cattle</source>
        <translation>Sapi</translation>
    </message>
    <message>
        <source>Camels</source>
        <translation>Unta</translation>
    </message>
    <message>
        <source>A herd of more than %1 has too many ways of paying to list.</source>
        <translation>Ternak lebih dari %1 ekor memiliki terlalu banyak cara bayar untuk dirinci.</translation>
    </message>
    <message>
        <source>A price must be more than zero.</source>
        <translation>Harga harus lebih dari nol.</translation>
    </message>
    <message>
        <source>The book has no %1 price in %2 on or before %3.</source>
        <translation>Buku tidak memiliki harga %1 dalam %2 pada atau sebelum %3.</translation>
    </message>
    <message>
        <source>The book has no %1 price in %2 for %3: the latest is from %4, more than %5 days before.</source>
        <translation>Buku tidak memiliki harga %1 dalam %2 untuk %3: yang terakhir tertanggal %4, lebih dari %5 hari sebelumnya.</translation>
    </message>
    <message>
        <source>The %1 price in %2 for %3 makes the nisab zero, or too large to be kept.</source>
        <translation>Harga %1 dalam %2 untuk %3 membuat nisab menjadi nol, atau terlalu besar untuk disimpan.</translation>
    </message>
    <message>
        <source>Say which currency this is in, with nisab_currency.</source>
        <translation>Sebutkan mata uangnya dengan nisab_currency.</translation>
    </message>
    <message>
        <source>Gold</source>
        <translation>Emas</translation>
    </message>
    <message>
        <source>Silver</source>
        <translation>Perak</translation>
    </message>
    <message>
        <source>Rate, %</source>
        <translation>Kadar, %</translation>
    </message>
    <message>
        <source>Nisab metal</source>
        <translation>Logam nisab</translation>
    </message>
    <message>
        <source>Nisab, grams</source>
        <translation>Nisab, gram</translation>
    </message>
    <message>
        <source>Announced nisab</source>
        <translation>Nisab resmi</translation>
    </message>
    <message>
        <source>Its currency</source>
        <translation>Mata uangnya</translation>
    </message>
    <message>
        <source>Year of holding</source>
        <translation>Haul</translation>
    </message>
    <message>
        <source>Only zero restarts it</source>
        <translation>Diulang hanya jika nol</translation>
    </message>
    <message>
        <source>Any dip restarts it</source>
        <translation>Diulang jika di bawah nisab</translation>
    </message>
    <message>
        <source>Balance counted</source>
        <translation>Saldo yang dihitung</translation>
    </message>
    <message>
        <source>Lowest of the year, pooled</source>
        <translation>Terendah setahun, digabung</translation>
    </message>
    <message>
        <source>Lowest of each account</source>
        <translation>Terendah tiap rekening</translation>
    </message>
    <message>
        <source>Currencies</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Each on its own</source>
        <translation>Masing-masing</translation>
    </message>
    <message>
        <source>Pooled at gold prices</source>
        <translation>Digabung menurut harga emas</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>Pembulatan</translation>
    </message>
    <message>
        <source>Half up</source>
        <translation>Setengah ke atas</translation>
    </message>
    <message>
        <source>Always up</source>
        <translation>Selalu ke atas</translation>
    </message>
    <message>
        <source>Always down</source>
        <translation>Selalu ke bawah</translation>
    </message>
    <message>
        <source>Debts deducted</source>
        <translation>Utang pengurang</translation>
    </message>
    <message>
        <source>Those due within a year</source>
        <translation>Yang jatuh tempo dalam setahun</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Semua</translation>
    </message>
    <message>
        <source>Those due now</source>
        <translation>Yang jatuh tempo kini</translation>
    </message>
    <message>
        <source>Held shares, %</source>
        <translation>Saham simpanan, %</translation>
    </message>
    <message>
        <source>Worn jewellery</source>
        <translation>Perhiasan dipakai</translation>
    </message>
    <message>
        <source>Liable above an allowance</source>
        <translation>Wajib di atas batas wajar</translation>
    </message>
    <message>
        <source>Allowance, grams</source>
        <translation>Batas wajar, gram</translation>
    </message>
    <message>
        <source>Crop nisab, kg</source>
        <translation>Nisab panen, kg</translation>
    </message>
    <message>
        <source>Majority table</source>
        <translation>Tabel jumhur</translation>
    </message>
    <message>
        <source>Hanafi table</source>
        <translation>Tabel Hanafi</translation>
    </message>
    <message>
        <source>%1 g of gold</source>
        <translation>%1 g emas</translation>
    </message>
    <message>
        <source>%1 g of silver</source>
        <translation>%1 g perak</translation>
    </message>
    <message>
        <source>%1 % at a nisab of %2</source>
        <translation>%1 % dengan nisab %2</translation>
    </message>
    <message>
        <source>%1 % of the lowest pooled balance, at a nisab of %2</source>
        <translation>%1 % dari saldo gabungan terendah, dengan nisab %2</translation>
    </message>
    <message>
        <source>%1 % of each account&apos;s lowest balance, at a nisab of %2</source>
        <translation>%1 % dari saldo terendah tiap rekening, dengan nisab %2</translation>
    </message>
    <message>
        <source>on the day of the run</source>
        <translation>pada hari penetapan</translation>
    </message>
    <message>
        <source>after a year that only zero restarts</source>
        <translation>setelah haul yang diulang hanya jika harta nol</translation>
    </message>
    <message>
        <source>after a year that any dip restarts</source>
        <translation>setelah haul yang diulang jika harta di bawah nisab</translation>
    </message>
    <message>
        <source>with currencies pooled</source>
        <translation>dengan mata uang digabung</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>none</source>
        <translation>tidak ada</translation>
    </message>
    <message>
        <source>%1: from %2 to %3</source>
        <translation>%1: dari %2 menjadi %3</translation>
    </message>
    <message>
        <source>Fuqara (the poor)</source>
        <translation>Fakir</translation>
    </message>
    <message>
        <source>Masakin (the needy)</source>
        <translation>Miskin</translation>
    </message>
    <message>
        <source>Amil (administrators)</source>
        <translation>Amil</translation>
    </message>
    <message>
        <source>Muallaf (to be reconciled)</source>
        <translation>Mualaf</translation>
    </message>
    <message>
        <source>Riqab (those in bondage)</source>
        <translation>Riqab (hamba sahaya)</translation>
    </message>
    <message>
        <source>Gharimin (debtors)</source>
        <translation>Gharimin (orang berutang)</translation>
    </message>
    <message>
        <source>Fi sabilillah (God&apos;s cause)</source>
        <translation>Fisabilillah</translation>
    </message>
    <message>
        <source>Ibn sabil (travellers)</source>
        <translation>Ibnu sabil (musafir)</translation>
    </message>
    <message>
        <source>%1 %2 a gram</source>
        <translation>%1 %2 per gram</translation>
    </message>
    <message>
        <source>%1 %2 a troy ounce</source>
        <translation>%1 %2 per troy ounce</translation>
    </message>
    <message>
        <source>The figure that the policy announces</source>
        <translation>Angka yang ditetapkan kebijakan</translation>
    </message>
    <message>
        <source>%1 g of gold at %2</source>
        <translation>%1 g emas seharga %2</translation>
    </message>
    <message>
        <source>%1 g of silver at %2</source>
        <translation>%1 g perak seharga %2</translation>
    </message>
    <message>
        <source>%1 (%2 g)</source>
        <translation>%1 (%2 g)</translation>
    </message>
    <message>
        <source>%1, the price of %2</source>
        <translation>%1, harga pada %2</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Kadar</translation>
    </message>
    <message>
        <source>%1 % of %2</source>
        <translation>%1 % dari %2</translation>
    </message>
    <message>
        <source>To the nearest minor unit; a half goes up</source>
        <translation>Ke satuan terkecil terdekat; setengah dibulatkan ke atas</translation>
    </message>
    <message>
        <source>Up to the next minor unit</source>
        <translation>Ke atas, ke satuan terkecil</translation>
    </message>
    <message>
        <source>Down to the minor unit</source>
        <translation>Ke bawah, ke satuan terkecil</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Uji</translation>
    </message>
    <message>
        <source>The wealth is %1 short of the nisab</source>
        <translation>Harta kurang %1 dari nisab</translation>
    </message>
    <message>
        <source>The wealth reaches the nisab, so the rate applies to all of it</source>
        <translation>Harta mencapai nisab, jadi kadar zakat berlaku atas seluruhnya</translation>
    </message>
    <message>
        <source>Last charged</source>
        <translation>Terakhir dikenai</translation>
    </message>
    <message>
        <source>%1, by run %2</source>
        <translation>%1, oleh penetapan %2</translation>
    </message>
    <message>
        <source>Earlier year lapsed</source>
        <translation>Haul sebelumnya gugur</translation>
    </message>
    <message>
        <source>%1, when nothing was left</source>
        <translation>%1, saat harta habis</translation>
    </message>
    <message>
        <source>%1, when the wealth was below the nisab</source>
        <translation>%1, saat harta di bawah nisab</translation>
    </message>
    <message>
        <source>Account %1</source>
        <translation>Rekening %1</translation>
    </message>
    <message>
        <source>Left out until %1</source>
        <translation>Tidak dihitung hingga %1</translation>
    </message>
    <message>
        <source>Year began</source>
        <translation>Haul dimulai</translation>
    </message>
    <message>
        <source>%1, as the one before it ended</source>
        <translation>%1, saat haul sebelumnya berakhir</translation>
    </message>
    <message>
        <source>%1, when the wealth reached that day&apos;s nisab of %2</source>
        <translation>%1, saat harta mencapai nisab hari itu sebesar %2</translation>
    </message>
    <message>
        <source>No year is running</source>
        <translation>Tidak ada haul berjalan</translation>
    </message>
    <message>
        <source>One begins when the wealth reaches the nisab</source>
        <translation>Haul dimulai saat harta mencapai nisab</translation>
    </message>
    <message>
        <source>Year will end</source>
        <translation>Haul akan genap</translation>
    </message>
    <message>
        <source>Year ended</source>
        <translation>Haul genap</translation>
    </message>
    <message>
        <source>%1, with no dip below the nisab in between</source>
        <translation>%1, tanpa pernah turun di bawah nisab</translation>
    </message>
    <message>
        <source>%1, and the wealth did not reach zero in between</source>
        <translation>%1, dan harta tidak pernah mencapai nol</translation>
    </message>
    <message>
        <source>%1, so %2 is left out: %3</source>
        <translation>%1, jadi %2 tidak dihitung: %3</translation>
    </message>
    <message>
        <source>Run %1 charged its earlier holder on %2, so it is left out</source>
        <translation>Penetapan %1 sudah mengenakan zakat kepada pemilik sebelumnya pada %2, jadi tidak dihitung</translation>
    </message>
    <message>
        <source>Its balance since %1</source>
        <translation>Saldonya sejak %1</translation>
    </message>
    <message>
        <source>Lowest day</source>
        <translation>Hari terendah</translation>
    </message>
    <message>
        <source>%1, of those since %2</source>
        <translation>%1, di antara hari-hari sejak %2</translation>
    </message>
    <message>
        <source>Its lowest since %1, on %2</source>
        <translation>Terendah sejak %1, pada %2</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 dalam %2</translation>
    </message>
    <message>
        <source>%1, with gold at %2 and at %3</source>
        <translation>%1, dengan harga emas %2 dan %3</translation>
    </message>
    <message>
        <source>Nobody is charged twice for one year</source>
        <translation>Tidak ada yang dikenai zakat dua kali untuk satu haul</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Dihitung</translation>
    </message>
    <message>
        <source>Opted out</source>
        <translation>Bayar sendiri</translation>
    </message>
    <message>
        <source>Pure metal is 24 karat, and none is more. Sterling silver, 925, is 22.2.</source>
        <translation>Logam murni berkadar 24 karat, tidak ada yang lebih. Perak sterling, 925, berkadar 22,2.</translation>
    </message>
    <message>
        <source>Give true or false.</source>
        <translation>Isi dengan true atau false.</translation>
    </message>
    <message>
        <source>Give the weight in one unit only.</source>
        <translation>Isi berat dalam satu satuan saja.</translation>
    </message>
    <message>
        <source>This must be a list, in square brackets.</source>
        <translation>Harus berupa daftar, dalam kurung siku.</translation>
    </message>
    <message>
        <source>This can have at most %1 lines.</source>
        <translation>Paling banyak %1 baris.</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>Saham</translation>
    </message>
    <message>
        <source>Trade stock</source>
        <translation>Barang dagangan</translation>
    </message>
    <message>
        <source>Receivable</source>
        <translation>Piutang</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Hasil panen</translation>
    </message>
    <message>
        <source>Livestock</source>
        <translation>Ternak</translation>
    </message>
    <message>
        <source>Find (rikaz)</source>
        <translation>Temuan (rikaz)</translation>
    </message>
    <message>
        <source>This needs an administrator.</source>
        <translation>Ini memerlukan administrator.</translation>
    </message>
    <message>
        <source>This needs an approver or an administrator.</source>
        <translation>Ini memerlukan penyetuju atau administrator.</translation>
    </message>
    <message>
        <source>This needs an operator or an administrator.</source>
        <translation>Ini memerlukan operator atau administrator.</translation>
    </message>
    <message>
        <source>Access denied: %1 has the role %2. %3</source>
        <translation>Akses ditolak: %1 berperan sebagai %2. %3</translation>
    </message>
    <message>
        <source>Access denied: this book has several operators. Sign in as one of them.</source>
        <translation>Akses ditolak: buku ini memiliki beberapa operator. Masuklah sebagai salah satunya.</translation>
    </message>
    <message>
        <source>Access denied: %1 is not an operator of this book.</source>
        <translation>Akses ditolak: %1 bukan operator buku ini.</translation>
    </message>
    <message>
        <source>Access denied: %1 is not signed in.</source>
        <translation>Akses ditolak: %1 belum masuk.</translation>
    </message>
    <message>
        <source>Access denied: %1 has a temporary password, and must first choose their own.</source>
        <translation>Akses ditolak: %1 memakai kata sandi sementara, dan harus memilih kata sandinya sendiri dahulu.</translation>
    </message>
    <message>
        <source>The book is damaged: an operator has a role that does not exist.</source>
        <translation>Buku rusak: ada operator dengan peran yang tidak dikenal.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in %1.</source>
        <translation>Terlalu banyak kata sandi salah. Coba lagi dalam %1.</translation>
    </message>
    <message>
        <source>The name or the password is wrong.</source>
        <translation>Nama atau kata sandi salah.</translation>
    </message>
    <message>
        <source>The name or the password is wrong. Try again in %1.</source>
        <translation>Nama atau kata sandi salah. Coba lagi dalam %1.</translation>
    </message>
    <message>
        <source>The password of %1 has been changed from outside Diwan.</source>
        <translation>Kata sandi %1 telah diubah dari luar Diwan.</translation>
    </message>
    <message>
        <source>Use at least %1 characters. A few words will do.</source>
        <translation>Gunakan sedikitnya %1 karakter. Beberapa kata sudah cukup.</translation>
    </message>
    <message>
        <source>Use at most %1 characters.</source>
        <translation>Gunakan paling banyak %1 karakter.</translation>
    </message>
    <message>
        <source>Use at least %1 different characters.</source>
        <translation>Gunakan sedikitnya %1 karakter yang berbeda.</translation>
    </message>
    <message>
        <source>There is not enough memory to hash a password.</source>
        <translation>Memori tidak cukup untuk membuat hash kata sandi.</translation>
    </message>
    <message>
        <source>Access denied: request %1 is your own, so another operator must approve it.</source>
        <translation>Akses ditolak: pengajuan %1 milik Anda sendiri, jadi harus disetujui operator lain.</translation>
    </message>
    <message>
        <source>Access denied: only %1, who asked for it, can withdraw it.</source>
        <translation>Akses ditolak: hanya %1, yang mengajukannya, dapat menariknya.</translation>
    </message>
    <message>
        <source>Refund of a gift</source>
        <translation>Pengembalian donasi</translation>
    </message>
    <message>
        <source>Return of a card payment</source>
        <translation>Retur pembayaran kartu</translation>
    </message>
    <message>
        <source>Payment from a fund</source>
        <translation>Pembayaran dari dana</translation>
    </message>
    <message>
        <source>Reversal in a fund</source>
        <translation>Pembalikan dalam dana</translation>
    </message>
    <message>
        <source>Zakat payout</source>
        <translation>Penyaluran zakat</translation>
    </message>
    <message>
        <source>Reversal of a payout</source>
        <translation>Pembalikan penyaluran</translation>
    </message>
    <message>
        <source>Zakat run</source>
        <translation>Penetapan zakat</translation>
    </message>
    <message>
        <source>Zakat policy</source>
        <translation>Kebijakan zakat</translation>
    </message>
    <message>
        <source>Zakat policy in force</source>
        <translation>Pemberlakuan kebijakan zakat</translation>
    </message>
    <message>
        <source>Activation</source>
        <translation>Aktivasi</translation>
    </message>
    <message>
        <source>Settlement with a rebate</source>
        <translation>Pelunasan dengan potongan</translation>
    </message>
    <message>
        <source>Backdated payment with a rebate</source>
        <translation>Pembayaran bertanggal mundur dengan potongan</translation>
    </message>
    <message>
        <source>Cancellation at a loss</source>
        <translation>Pembatalan dengan kerugian</translation>
    </message>
    <message>
        <source>Reversal of a payment</source>
        <translation>Pembalikan pembayaran</translation>
    </message>
    <message>
        <source>Refund of credit</source>
        <translation>Pengembalian kelebihan bayar</translation>
    </message>
    <message>
        <source>Payment to charity</source>
        <translation>Penyaluran dana kebajikan</translation>
    </message>
    <message>
        <source>Reversal of a payment to charity</source>
        <translation>Pembalikan penyaluran dana kebajikan</translation>
    </message>
    <message>
        <source>Manual entry</source>
        <translation>Entri manual</translation>
    </message>
    <message>
        <source>Reversal of a manual entry</source>
        <translation>Pembalikan entri manual</translation>
    </message>
    <message>
        <source>Undoing of an import</source>
        <translation>Pembatalan impor</translation>
    </message>
    <message>
        <source>New operator</source>
        <translation>Operator baru</translation>
    </message>
    <message>
        <source>Change of role</source>
        <translation>Perubahan peran</translation>
    </message>
    <message>
        <source>Removal of an operator</source>
        <translation>Penghapusan operator</translation>
    </message>
    <message>
        <source>Reset of a password</source>
        <translation>Reset kata sandi</translation>
    </message>
    <message>
        <source>New recovery code</source>
        <translation>Kode pemulihan baru</translation>
    </message>
    <message>
        <source>Activation limit</source>
        <translation>Batas aktivasi</translation>
    </message>
    <message>
        <source>To fund</source>
        <translation>Ke dana</translation>
    </message>
    <message>
        <source>Memo</source>
        <translation>Memo</translation>
    </message>
    <message>
        <source>Charged back</source>
        <translation>Ditarik bank (chargeback)</translation>
    </message>
    <message>
        <source>Rebate by the regime</source>
        <translation>Potongan menurut regulasi</translation>
    </message>
    <message>
        <source>Collected now</source>
        <translation>Ditagih sekarang</translation>
    </message>
    <message>
        <source>Resold for</source>
        <translation>Dijual kembali seharga</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Impor</translation>
    </message>
    <message>
        <source>Liable holders</source>
        <translation>Pemilik wajib zakat</translation>
    </message>
    <message>
        <source>Outdated</source>
        <translation>Usang</translation>
    </message>
    <message>
        <source>Until now</source>
        <translation>Selama ini</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>Disetujui</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>Ditarik</translation>
    </message>
    <message>
        <source>Audit entry %1 is missing.</source>
        <translation>Entri audit %1 hilang.</translation>
    </message>
    <message>
        <source>Audit entry %1 has been changed: it does not match its hash.</source>
        <translation>Entri audit %1 telah diubah: tidak sesuai dengan hash-nya.</translation>
    </message>
    <message>
        <source>The records behind audit entry %1 have been changed or removed (%2).</source>
        <translation>Catatan yang mendasari entri audit %1 telah diubah atau dihapus (%2).</translation>
    </message>
    <message>
        <source>The table %1 has rows that no audit entry vouches for. They were added from outside Diwan, or the end of the audit log was removed.</source>
        <translation>Tabel %1 berisi baris yang tidak didukung entri audit. Baris itu ditambahkan dari luar Diwan, atau bagian akhir log audit dihapus.</translation>
    </message>
    <message>
        <source>The checkpoint of audit entry %1 does not match its signature.</source>
        <translation>Checkpoint entri audit %1 tidak sesuai dengan tanda tangannya.</translation>
    </message>
    <message>
        <source>The checkpoint of %1 was signed for another book than this one.</source>
        <translation>Checkpoint tertanggal %1 ditandatangani untuk buku lain.</translation>
    </message>
    <message>
        <source>The audit log ends at entry %1, but entry %2 was signed at %3. Its end was removed, or an older copy of the book was put back.</source>
        <translation>Log audit berakhir di entri %1, padahal entri %2 ditandatangani pada %3. Bagian akhirnya dihapus, atau salinan lama buku dipasang kembali.</translation>
    </message>
    <message>
        <source>Audit entry %1 is not the one that was signed at %2. The log was rewritten, or an older copy was put back and worked in, at an entry from %3 to %1.</source>
        <translation>Entri audit %1 bukan yang ditandatangani pada %2. Log ditulis ulang, atau salinan lama dipasang kembali lalu dipakai, pada salah satu entri dari %3 sampai %1.</translation>
    </message>
    <message>
        <source>No checkpoint covers any entry, so a rewritten or shortened log would not show.</source>
        <translation>Tidak ada entri yang tercakup checkpoint, jadi log yang ditulis ulang atau dipotong tidak akan terdeteksi.</translation>
    </message>
    <message>
        <source>Signed checkpoints cover every entry.</source>
        <translation>Checkpoint bertanda tangan mencakup semua entri.</translation>
    </message>
    <message>
        <source>%1 is not a file that can be read.</source>
        <translation>%1 bukan berkas yang dapat dibaca.</translation>
    </message>
    <message>
        <source>Line %1 of %2 is not a checkpoint.</source>
        <translation>Baris %1 pada %2 bukan checkpoint.</translation>
    </message>
    <message>
        <source>%1 holds no checkpoint.</source>
        <translation>%1 tidak berisi checkpoint.</translation>
    </message>
    <message>
        <source>The audit log cannot be signed. %1: %2</source>
        <translation>Log audit tidak dapat ditandatangani. %1: %2</translation>
    </message>
    <message>
        <source>The folder cannot be written to.</source>
        <translation>Folder tidak dapat ditulisi.</translation>
    </message>
    <message>
        <source>It is damaged. Remove it, and a new key is made.</source>
        <translation>Berkasnya rusak. Hapus, dan kunci baru akan dibuat.</translation>
    </message>
    <message>
        <source>The folder of backups, %1, cannot be made. Check that %2 is there and can be written.</source>
        <translation>Folder cadangan, %1, tidak dapat dibuat. Pastikan %2 ada dan dapat ditulisi.</translation>
    </message>
    <message>
        <source>No backup was made. %1</source>
        <translation>Cadangan tidak dibuat. %1</translation>
    </message>
    <message>
        <source>It was waiting when the backup was taken, and may have left since.</source>
        <translation>Masih menunggu saat cadangan dibuat, dan mungkin sudah terkirim sesudahnya.</translation>
    </message>
    <message>
        <source>%1 is not a Diwan book.</source>
        <translation>%1 bukan buku Diwan.</translation>
    </message>
    <message>
        <source>The book was restored on %1, to how it stood on %2.</source>
        <translation>Buku dipulihkan pada %1, ke keadaannya pada %2.</translation>
    </message>
    <message>
        <source>The gateway has yet to say what it charged and refunded since. Diwan goes on asking, and collects nothing on a schedule until then.</source>
        <translation>Gateway belum melaporkan penagihan dan pengembalian sejak itu. Diwan terus bertanya, dan sampai terjawab tidak melakukan penagihan terjadwal.</translation>
    </message>
    <message>
        <source>Card payments that were made since, and wait in suspense: %1.</source>
        <translation>Pembayaran kartu sejak itu yang menunggu di penampungan: %1.</translation>
    </message>
    <message>
        <source>What was there before is kept as %1.</source>
        <translation>Isi sebelumnya disimpan sebagai %1.</translation>
    </message>
    <message>
        <source>Card payments since the backup whose outcome is not known yet: %1.</source>
        <translation>Pembayaran kartu sejak pencadangan yang hasilnya belum diketahui: %1.</translation>
    </message>
    <message>
        <source>The gateway has too many payments to look through.</source>
        <translation>Pembayaran di gateway terlalu banyak untuk ditelusuri.</translation>
    </message>
    <message>
        <source>The book is copied to %1, but others went on working in it. Entries of the audit log that the copy lacks: %2. To move the book, close it everywhere else and copy it again.</source>
        <translation>Buku disalin ke %1, tetapi orang lain terus bekerja di dalamnya. Entri log audit yang tidak ada di salinan: %2. Untuk memindahkan buku, tutup di semua tempat lain lalu salin lagi.</translation>
    </message>
    <message>
        <source>The book is copied to %1, and verified. From now on work in only one of the two: both would give out the same receipt numbers.</source>
        <translation>Buku disalin ke %1 dan diverifikasi. Mulai sekarang gunakan salah satunya saja: keduanya akan menerbitkan nomor kuitansi yang sama.</translation>
    </message>
    <message>
        <source>%1 is part of the book itself, and no backup.</source>
        <translation>%1 adalah bagian dari buku itu sendiri, bukan cadangan.</translation>
    </message>
    <message>
        <source>Name the book&apos;s file, and not a folder.</source>
        <translation>Sebutkan berkas buku, bukan folder.</translation>
    </message>
    <message>
        <source>%1 is part of another book. Name the book itself.</source>
        <translation>%1 adalah bagian dari buku lain. Sebutkan buku itu sendiri.</translation>
    </message>
    <message>
        <source>%1 is open. Close it in every program, and then restore it.</source>
        <translation>%1 sedang terbuka. Tutup di semua program, lalu pulihkan.</translation>
    </message>
    <message>
        <source>It is damaged, cut short, or some other file.</source>
        <translation>Berkasnya rusak, terpotong, atau berjenis lain.</translation>
    </message>
    <message>
        <source>%1 cannot be restored, and nothing was changed. %2</source>
        <translation>%1 tidak dapat dipulihkan, dan tidak ada yang diubah. %2</translation>
    </message>
    <message>
        <source>The backup is of another book than %1. Restore it under a name of its own.</source>
        <translation>Cadangan ini bukan milik buku %1. Pulihkan dengan nama tersendiri.</translation>
    </message>
    <message>
        <source>%1 cannot be set aside: %2.</source>
        <translation>%1 tidak dapat disisihkan: %2.</translation>
    </message>
    <message>
        <source>It was waiting when the backup was taken, and may have been carried out since.</source>
        <translation>Masih menunggu saat cadangan dibuat, dan mungkin sudah dilaksanakan sesudahnya.</translation>
    </message>
    <message>
        <source>A backup is a file on this computer, and has no address.</source>
        <translation>Cadangan adalah berkas di komputer ini, dan tidak memiliki alamat.</translation>
    </message>
    <message>
        <source>There is no backup at %1.</source>
        <translation>Tidak ada cadangan di %1.</translation>
    </message>
    <message>
        <source>There is no backup in %1. If you have one elsewhere, restore that.</source>
        <translation>Tidak ada cadangan di %1. Jika Anda memilikinya di tempat lain, pulihkan yang itu.</translation>
    </message>
    <message>
        <source>Its last backup is of %1. To restore it, and keep what is there now, use the welcome page or: diwan-cli restore &quot;%2&quot;</source>
        <translation>Cadangan terakhirnya tertanggal %1. Untuk memulihkannya sambil menyimpan isi saat ini, gunakan halaman awal atau: diwan-cli restore &quot;%2&quot;</translation>
    </message>
    <message>
        <source>Access denied: this book has several operators. Name one of its administrators.</source>
        <translation>Akses ditolak: buku ini memiliki beberapa operator. Sebutkan salah satu administratornya.</translation>
    </message>
    <message>
        <source>Access denied: a restore needs the password of %1.</source>
        <translation>Akses ditolak: pemulihan memerlukan kata sandi %1.</translation>
    </message>
    <message>
        <source>The row has a debit too.</source>
        <translation>Baris ini juga memiliki debit.</translation>
    </message>
    <message>
        <source>The row has no amount, and no column was found for this side. Name it with --map %1=HEADER.</source>
        <translation>Baris ini tanpa jumlah, dan kolom untuk sisi ini tidak ditemukan. Sebutkan dengan --map %1=HEADER.</translation>
    </message>
    <message>
        <source>Its status says that the bank has not booked it.</source>
        <translation>Menurut statusnya, bank belum membukukannya.</translation>
    </message>
    <message>
        <source>Its amount is zero.</source>
        <translation>Jumlahnya nol.</translation>
    </message>
    <message>
        <source>It has no amount.</source>
        <translation>Jumlahnya tidak ada.</translation>
    </message>
    <message>
        <source>This day is still to come.</source>
        <translation>Tanggal ini belum tiba.</translation>
    </message>
    <message>
        <source>The statement %1 of %2: %3</source>
        <translation>Rekening koran %1 tertanggal %2: %3</translation>
    </message>
    <message>
        <source>The column %1 parts the file into several of your accounts. If it is the other party&apos;s, name your own account.</source>
        <translation>Kolom %1 membagi berkas menjadi beberapa rekening Anda. Jika itu rekening pihak lawan, sebutkan rekening Anda sendiri.</translation>
    </message>
    <message>
        <source>No column of names, descriptions or references was found to match entries by.</source>
        <translation>Tidak ditemukan kolom nama, keterangan, atau referensi untuk mencocokkan mutasi.</translation>
    </message>
    <message>
        <source>Every entry was read as money coming in. If a column tells debits from credits, map it as the direction.</source>
        <translation>Semua mutasi dibaca sebagai uang masuk. Jika ada kolom pembeda debit dan kredit, petakan sebagai arah (direction).</translation>
    </message>
    <message>
        <source>Statement import</source>
        <translation>Impor rekening koran</translation>
    </message>
    <message>
        <source>Entry %1 of this import is matched. Unmatch it first.</source>
        <translation>Mutasi %1 dari impor ini sudah dicocokkan. Batalkan dahulu pencocokannya.</translation>
    </message>
    <message>
        <source>Job %1 imported a statement that shares entries with this one. Undo that first.</source>
        <translation>Pekerjaan %1 mengimpor rekening koran yang sebagian mutasinya sama dengan ini. Urungkan itu dahulu.</translation>
    </message>
    <message>
        <source>The bank&apos;s entries have lost some of their texts. Check the book.</source>
        <translation>Sebagian teks mutasi bank hilang. Periksa buku.</translation>
    </message>
    <message>
        <source>No statement has an entry %1.</source>
        <translation>Tidak ada rekening koran yang memuat mutasi %1.</translation>
    </message>
    <message>
        <source>Difference before the first statement</source>
        <translation>Selisih sebelum rekening koran pertama</translation>
    </message>
    <message>
        <source>Gaps in or between the statements</source>
        <translation>Selisih di dalam atau antar-rekening koran</translation>
    </message>
    <message>
        <source>Money in at the bank, not in the book</source>
        <translation>Uang masuk di bank, tidak di buku</translation>
    </message>
    <message>
        <source>Money out at the bank, not in the book</source>
        <translation>Uang keluar di bank, tidak di buku</translation>
    </message>
    <message>
        <source>Money in by the book, not at the bank</source>
        <translation>Uang masuk di buku, tidak di bank</translation>
    </message>
    <message>
        <source>Money out by the book, not at the bank</source>
        <translation>Uang keluar di buku, tidak di bank</translation>
    </message>
    <message>
        <source>Matched or undone, but on a later day</source>
        <translation>Dicocokkan atau diurungkan, tetapi di hari sesudahnya</translation>
    </message>
    <message>
        <source>No statement in %1 has been imported.</source>
        <translation>Belum ada rekening koran dalam %1 yang diimpor.</translation>
    </message>
    <message>
        <source>It is in %1, and has entries in another currency.</source>
        <translation>Mata uangnya %1, tetapi memuat mutasi dalam mata uang lain.</translation>
    </message>
    <message>
        <source>Its entries come to %1, and it closes in another currency, at %2.</source>
        <translation>Mutasinya berjumlah %1, tetapi saldo akhirnya dalam mata uang lain, sebesar %2.</translation>
    </message>
    <message>
        <source>Its opening balance and entries come to %1, and it closes at %2: a gap of %3.</source>
        <translation>Saldo awal dan mutasinya berjumlah %1, tetapi saldo akhirnya %2: selisih %3.</translation>
    </message>
    <message>
        <source>It has no closing balance, and may be cut short.</source>
        <translation>Saldo akhirnya tidak ada, dan mungkin terpotong.</translation>
    </message>
    <message>
        <source>An earlier file had an entry of this day and amount.</source>
        <translation>Berkas sebelumnya memuat mutasi dengan tanggal dan jumlah ini.</translation>
    </message>
    <message>
        <source>Entries that have the day and amount of one from a file of another format or account name: %1. If the files are of one account, use --matches skip; if not, use --matches import.</source>
        <translation>Mutasi yang tanggal dan jumlahnya sama dengan mutasi dari berkas berformat atau bernama rekening lain: %1. Jika berkas-berkas itu dari satu rekening, gunakan --matches skip; jika bukan, gunakan --matches import.</translation>
    </message>
    <message>
        <source>To go by the signs alone, give --map direction=</source>
        <translation>Untuk mengikuti tanda plus/minus saja, berikan --map direction=</translation>
    </message>
    <message>
        <source>This does not say whether the money came in or went out. Write D or C.</source>
        <translation>Ini tidak menyatakan uang masuk atau keluar. Tulis D atau C.</translation>
    </message>
    <message>
        <source>The amount&apos;s sign goes against those of the other rows.</source>
        <translation>Tanda jumlah ini berlawanan dengan baris lainnya.</translation>
    </message>
    <message>
        <source>Statuses that were taken to mean booked: %1.</source>
        <translation>Status yang dianggap berarti sudah dibukukan: %1.</translation>
    </message>
    <message>
        <source>The file has debits with no minus, which its format makes money coming in. Check them.</source>
        <translation>Berkas memuat debit tanpa tanda minus, yang menurut formatnya berarti uang masuk. Periksa kembali.</translation>
    </message>
    <message>
        <source>A match needs entries of one currency.</source>
        <translation>Pencocokan memerlukan entri dalam satu mata uang.</translation>
    </message>
    <message>
        <source>The bank&apos;s side less the book&apos;s is %1. A match needs them equal.</source>
        <translation>Sisi bank dikurangi sisi buku adalah %1. Untuk dicocokkan, keduanya harus sama.</translation>
    </message>
    <message>
        <source>Entry %1 is already in match %2.</source>
        <translation>Mutasi %1 sudah ada dalam pencocokan %2.</translation>
    </message>
    <message>
        <source>Journal entry %1 is already matched, or undone.</source>
        <translation>Entri jurnal %1 sudah dicocokkan, atau diurungkan.</translation>
    </message>
    <message>
        <source>No journal entry %1 moves the bank account in %2.</source>
        <translation>Tidak ada entri jurnal %1 yang mengubah akun bank dalam %2.</translation>
    </message>
    <message>
        <source>There is no match %1, or it was taken back.</source>
        <translation>Pencocokan %1 tidak ada, atau sudah dibatalkan.</translation>
    </message>
    <message>
        <source>Matches %1 and %2 share an entry.</source>
        <translation>Pencocokan %1 dan %2 memuat entri yang sama.</translation>
    </message>
    <message>
        <source>The text of the bank&apos;s entry %1 is missing.</source>
        <translation>Teks mutasi bank %1 hilang.</translation>
    </message>
    <message>
        <source>on the same day</source>
        <translation>pada hari yang sama</translation>
    </message>
    <message numerus="yes">
        <source>%Ln days apart</source>
        <translation>
            <numerusform>berselang %Ln hari</numerusform>
        </translation>
    </message>
    <message>
        <source>The only one of this amount, %1. Nothing else ties them.</source>
        <translation>Satu-satunya dengan jumlah ini, %1. Tidak ada kaitan lain.</translation>
    </message>
    <message>
        <source>The entry quotes %1, and the amount is the same, %2.</source>
        <translation>Mutasi mencantumkan %1, dan jumlahnya sama, %2.</translation>
    </message>
    <message>
        <source>The entry names %1, and the amount is the same, %2.</source>
        <translation>Mutasi menyebut %1, dan jumlahnya sama, %2.</translation>
    </message>
    <message>
        <source>By reference</source>
        <translation>Menurut referensi</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>Menurut nama</translation>
    </message>
    <message>
        <source>By amount</source>
        <translation>Menurut jumlah</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Booked from it</source>
        <translation>Dibukukan darinya</translation>
    </message>
    <message>
        <source>A match has at most %1 entries.</source>
        <translation>Satu pencocokan memuat paling banyak %1 entri.</translation>
    </message>
    <message>
        <source>Entry %1 is money going out.</source>
        <translation>Mutasi %1 adalah uang keluar.</translation>
    </message>
    <message>
        <source>Balances brought forward</source>
        <translation>Saldo pindahan</translation>
    </message>
    <message>
        <source>Only the journal is exported to hledger.</source>
        <translation>Hanya jurnal yang dapat diekspor ke hledger.</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Jurnal</translation>
    </message>
    <message>
        <source>Trial balance</source>
        <translation>Neraca saldo</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Laporan</translation>
    </message>
    <message>
        <source>A PDF holds up to %1 entries or lines, and this has %2. Choose fewer days, or another format.</source>
        <translation>PDF memuat hingga %1 entri atau baris, sedangkan ini berisi %2. Persempit rentang tanggal, atau pilih format lain.</translation>
    </message>
    <message>
        <source>Reading the ledger</source>
        <translation>Membaca buku besar</translation>
    </message>
    <message>
        <source>Ledger export</source>
        <translation>Ekspor buku besar</translation>
    </message>
    <message>
        <source>Writing the file</source>
        <translation>Menulis berkas</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 s.d. %2</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Dari %1</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>Hingga %1</translation>
    </message>
    <message>
        <source>All dates</source>
        <translation>Semua tanggal</translation>
    </message>
    <message>
        <source>%1 Dr</source>
        <translation>%1 D</translation>
    </message>
    <message>
        <source>%1 Cr</source>
        <translation>%1 K</translation>
    </message>
    <message>
        <source>At the end of %1</source>
        <translation>Per akhir %1</translation>
    </message>
    <message>
        <source>The debits and credits are not equal. Check the book.</source>
        <translation>Debit dan kredit tidak sama. Periksa buku.</translation>
    </message>
    <message>
        <source>Nothing had been posted.</source>
        <translation>Belum ada yang diposting.</translation>
    </message>
    <message>
        <source>Description and accounts</source>
        <translation>Keterangan dan akun</translation>
    </message>
    <message>
        <source>Only from</source>
        <translation>Hanya dari</translation>
    </message>
    <message>
        <source>Only with the account</source>
        <translation>Hanya dengan akun</translation>
    </message>
    <message>
        <source>Only with the fund</source>
        <translation>Hanya dengan dana</translation>
    </message>
    <message>
        <source>Only matching</source>
        <translation>Hanya yang memuat</translation>
    </message>
    <message>
        <source>There are no such entries.</source>
        <translation>Tidak ada entri yang sesuai.</translation>
    </message>
    <message>
        <source>Fund statement</source>
        <translation>Laporan dana</translation>
    </message>
    <message>
        <source>Account statement</source>
        <translation>Laporan akun</translation>
    </message>
    <message>
        <source>Totals and closing balance</source>
        <translation>Total dan saldo akhir</translation>
    </message>
    <message>
        <source>Account title</source>
        <translation>Judul akun</translation>
    </message>
    <message>
        <source>This is a control account: only its own records post to it.</source>
        <translation>Ini akun kontrol: hanya catatannya sendiri yang dapat memposting ke sini.</translation>
    </message>
    <message>
        <source>A manual entry can only move a fund&apos;s money between cash, bank and card.</source>
        <translation>Entri manual hanya dapat memindahkan uang suatu dana antara kas, bank, dan kartu.</translation>
    </message>
    <message>
        <source>A line has either a debit or a credit.</source>
        <translation>Satu baris berisi debit atau kredit saja.</translation>
    </message>
    <message>
        <source>The debits come to %1, and the credits to %2. They must be equal.</source>
        <translation>Debit berjumlah %1, dan kredit %2. Keduanya harus sama.</translation>
    </message>
    <message>
        <source>The lines of the %1 fund are out of balance by %2. A manual entry cannot change what a fund holds.</source>
        <translation>Baris dana %1 tidak seimbang sebesar %2. Entri manual tidak dapat mengubah saldo dana.</translation>
    </message>
    <message>
        <source>An entry has from 2 to %1 lines.</source>
        <translation>Entri terdiri atas 2 sampai %1 baris.</translation>
    </message>
    <message>
        <source>Entry %1 is not a manual one. Correct its own record instead: %2.</source>
        <translation>Entri %1 bukan entri manual. Koreksi catatan asalnya: %2.</translation>
    </message>
    <message>
        <source>Entry %1 has been reversed, or is itself a reversal.</source>
        <translation>Entri %1 sudah dibalik, atau merupakan entri pembalik.</translation>
    </message>
    <message>
        <source>At most %1 accounts can be added.</source>
        <translation>Paling banyak %1 akun dapat ditambahkan.</translation>
    </message>
    <message>
        <source>Reversal of entry %1: %2</source>
        <translation>Pembalikan entri %1: %2</translation>
    </message>
    <message>
        <source>This is not a Hijri month. Write its year and number, as in 1447-09.</source>
        <translation>Ini bukan bulan Hijriah. Tulis tahun dan nomor bulannya, seperti 1447-09.</translation>
    </message>
    <message>
        <source>%1 %2 now has %3 days, so the month on its other side may need a sighting too.</source>
        <translation>%1 %2 kini %3 hari, jadi bulan di sisi lainnya mungkin juga perlu rukyat.</translation>
    </message>
    <message>
        <source>Choose transfer, cash or cheque.</source>
        <translation>Pilih transfer, tunai, atau cek (transfer, cash, cheque).</translation>
    </message>
    <message>
        <source>The book has no payment %1 to charity.</source>
        <translation>Penyaluran dana kebajikan %1 tidak ada di buku.</translation>
    </message>
    <message>
        <source>Only %1 is held for charity on every day from %2.</source>
        <translation>Hanya %1 dana kebajikan yang tersedia pada setiap hari sejak %2.</translation>
    </message>
    <message>
        <source>Payment %1 is a reversal, or was already reversed.</source>
        <translation>Pembayaran %1 merupakan pembalikan, atau sudah dibalik.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and has no instalments to collect.</source>
        <translation>Akad %1 berstatus %2, dan tidak memiliki angsuran untuk ditagih.</translation>
    </message>
    <message>
        <source>Instalments that did not reach the gateway: %1.</source>
        <translation>Angsuran yang tidak sampai ke gateway: %1.</translation>
    </message>
    <message>
        <source>Instalment collection</source>
        <translation>Penagihan angsuran</translation>
    </message>
    <message>
        <source>Charge the saved cards</source>
        <translation>Tagih kartu tersimpan</translation>
    </message>
    <message>
        <source>This book has neither a mail server nor SMS set up.</source>
        <translation>Server email maupun SMS belum disiapkan di buku ini.</translation>
    </message>
    <message>
        <source>Instalment reminders</source>
        <translation>Pengingat angsuran</translation>
    </message>
    <message>
        <source>Write the reminders</source>
        <translation>Tulis pengingat</translation>
    </message>
    <message>
        <source>Customers reminded: %1.</source>
        <translation>Nasabah yang diingatkan: %1.</translation>
    </message>
    <message>
        <source>The schedule of contract %1 does not add up to its price.</source>
        <translation>Jumlah jadwal akad %1 tidak sama dengan harganya.</translation>
    </message>
    <message>
        <source>The stored standing of contract %1 is not what its entries give.</source>
        <translation>Posisi tersimpan akad %1 tidak sesuai dengan entrinya.</translation>
    </message>
    <message>
        <source>Contract import</source>
        <translation>Impor akad</translation>
    </message>
    <message>
        <source>It is not in the cost&apos;s currency.</source>
        <translation>Mata uangnya berbeda dari harga pokok.</translation>
    </message>
    <message>
        <source>Give what has been paid of the instalments, even if it is 0.</source>
        <translation>Isi jumlah angsuran yang sudah dibayar, meskipun 0.</translation>
    </message>
    <message>
        <source>A running contract has paid from 0 to less than its instalments, %1.</source>
        <translation>Pembayaran akad berjalan harus dari 0 sampai kurang dari total angsurannya, %1.</translation>
    </message>
    <message>
        <source>The terms and what is paid leave %1.</source>
        <translation>Menurut ketentuan dan pembayarannya, sisanya %1.</translation>
    </message>
    <message>
        <source>A row above has another contract with this number.</source>
        <translation>Baris di atas memuat akad lain dengan nomor ini.</translation>
    </message>
    <message>
        <source>The book has this number, with other terms or payments.</source>
        <translation>Nomor ini ada di buku, dengan ketentuan atau pembayaran lain.</translation>
    </message>
    <message>
        <source>The period up to %1 is closed.</source>
        <translation>Periode hingga %1 telah ditutup.</translation>
    </message>
    <message>
        <source>The price is paid in full.</source>
        <translation>Harga telah dibayar lunas.</translation>
    </message>
    <message>
        <source>%1 is outstanding, of which %2 is due on %3.</source>
        <translation>Sisa kewajiban %1, dan %2 di antaranya jatuh tempo pada %3.</translation>
    </message>
    <message>
        <source>A late charge of %1 is owed.</source>
        <translation>Ada denda terutang sebesar %1.</translation>
    </message>
    <message>
        <source>%1 is yours, and can be refunded.</source>
        <translation>%1 adalah hak Anda, dan dapat dikembalikan.</translation>
    </message>
    <message>
        <source>%1 has sold you %2 for %3: its cost of %4 and a profit of %5. You paid %6 down. The first instalment, %7, is due on %8.</source>
        <translation>%1 telah menjual %2 kepada Anda seharga %3: harga pokok %4 dan margin %5. Anda membayar uang muka %6. Angsuran pertama, %7, jatuh tempo pada %8.</translation>
    </message>
    <message>
        <source>%1 holds your security deposit of %2, received on %3.</source>
        <translation>%1 menyimpan uang jaminan Anda sebesar %2, yang diterima pada %3.</translation>
    </message>
    <message>
        <source>%1 received your payment of %2 on %3.</source>
        <translation>%1 telah menerima pembayaran Anda sebesar %2 pada %3.</translation>
    </message>
    <message>
        <source>%1 refunded you %2 on %3.</source>
        <translation>%1 telah mengembalikan %2 kepada Anda pada %3.</translation>
    </message>
    <message>
        <source>%1 had a discount of %2 from the supplier on %3, and has lowered your price.</source>
        <translation>%1 mendapat diskon %2 dari pemasok pada %3, dan telah menurunkan harga Anda.</translation>
    </message>
    <message>
        <source>%1 waived %2 on %3.</source>
        <translation>%1 telah membebaskan %2 pada %3.</translation>
    </message>
    <message>
        <source>%1 rescheduled %2 on %3, and added nothing to it.</source>
        <translation>%1 telah menjadwalkan ulang %2 pada %3, tanpa tambahan apa pun.</translation>
    </message>
    <message>
        <source>%1 reversed your payment of %2 on %3.</source>
        <translation>%1 telah membatalkan pembayaran Anda sebesar %2 pada %3.</translation>
    </message>
    <message>
        <source>Contract %1 is active</source>
        <translation>Akad %1 aktif</translation>
    </message>
    <message>
        <source>Contract %1: %2</source>
        <translation>Akad %1: %2</translation>
    </message>
    <message>
        <source>Contract %1: an instalment is overdue</source>
        <translation>Akad %1: angsuran tertunggak</translation>
    </message>
    <message>
        <source>%1 of contract %2 with %3 is overdue, since %4. If you are in hardship, please tell us.</source>
        <translation>%1 pada akad %2 dengan %3 tertunggak sejak %4. Jika Anda sedang dalam kesulitan, mohon beri tahu kami.</translation>
    </message>
    <message>
        <source>Contract %1: an instalment is due</source>
        <translation>Akad %1: angsuran jatuh tempo</translation>
    </message>
    <message>
        <source>%1 of contract %2 with %3 will be collected from your card on %4.</source>
        <translation>%1 pada akad %2 dengan %3 akan ditagih dari kartu Anda pada %4.</translation>
    </message>
    <message>
        <source>%1 of contract %2 with %3 is due on %4.</source>
        <translation>%1 pada akad %2 dengan %3 jatuh tempo pada %4.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>No.</translation>
    </message>
    <message>
        <source>Instalment</source>
        <translation>Angsuran</translation>
    </message>
    <message>
        <source>Left to pay</source>
        <translation>Sisa bayar</translation>
    </message>
    <message>
        <source>The institution buys the asset and takes possession of it, and only then sells it at this price. Once it is sold, the price never rises.</source>
        <translation>Lembaga membeli aset dan menguasainya, baru kemudian menjualnya dengan harga ini. Setelah dijual, harga tidak pernah naik.</translation>
    </message>
    <message>
        <source>Murabaha quote</source>
        <translation>Simulasi murabahah</translation>
    </message>
    <message>
        <source>QUOTE: this is not a sale, and binds nobody.</source>
        <translation>SIMULASI: ini bukan jual beli, dan tidak mengikat siapa pun.</translation>
    </message>
    <message>
        <source>Murabaha disclosure</source>
        <translation>Ringkasan informasi murabahah</translation>
    </message>
    <message>
        <source>Contract %1</source>
        <translation>Akad %1</translation>
    </message>
    <message>
        <source>%1, which has lowered the price from %2</source>
        <translation>%1, yang menurunkan harga dari %2</translation>
    </message>
    <message>
        <source>Early settlement</source>
        <translation>Pelunasan dipercepat</translation>
    </message>
    <message>
        <source>Letter of settlement</source>
        <translation>Surat pelunasan</translation>
    </message>
    <message>
        <source>Payable on %1</source>
        <translation>Harus dibayar pada %1</translation>
    </message>
    <message>
        <source>Forgiven</source>
        <translation>Dibebaskan</translation>
    </message>
    <message>
        <source>Rebate (ibra&apos;)</source>
        <translation>Potongan (ibra&apos;)</translation>
    </message>
    <message>
        <source>Refunded from a payment that was later reversed</source>
        <translation>Dikembalikan dari pembayaran yang kemudian dibalik</translation>
    </message>
    <message>
        <source>The price is paid in full, and no instalment is owed.</source>
        <translation>Harga telah dibayar lunas, dan tidak ada angsuran terutang.</translation>
    </message>
    <message>
        <source>Paying this amount on that day closes the contract. On another day, or after another payment, the amount may differ.</source>
        <translation>Pembayaran jumlah ini pada tanggal tersebut melunasi akad. Pada tanggal lain, atau setelah pembayaran lain, jumlahnya dapat berbeda.</translation>
    </message>
    <message>
        <source>A contract with this number already exists.</source>
        <translation>Akad dengan nomor ini sudah ada.</translation>
    </message>
    <message>
        <source>The book has no contract %1.</source>
        <translation>Akad %1 tidak ada di buku.</translation>
    </message>
    <message>
        <source>Contract %1 is damaged. Check the book.</source>
        <translation>Akad %1 rusak. Periksa buku.</translation>
    </message>
    <message>
        <source>The supplier cannot be the customer: that would be a buy-back, not a murabaha.</source>
        <translation>Pemasok tidak boleh sama dengan nasabah: itu jual beli kembali (bai&apos; al-&apos;inah), bukan murabahah.</translation>
    </message>
    <message>
        <source>Contract %1 has no payment with the key %2. An entry can also be given by its number, as #7.</source>
        <translation>Akad %1 tidak memiliki pembayaran dengan kunci %2. Entri juga dapat disebut dengan nomornya, seperti #7.</translation>
    </message>
    <message>
        <source>A card payment for contract %1 is pending. It will be recorded if the gateway made it; try again after that.</source>
        <translation>Pembayaran kartu untuk akad %1 masih tertunda, dan akan dicatat jika gateway memprosesnya; coba lagi setelah itu.</translation>
    </message>
    <message>
        <source>Contract %1 has changed meanwhile, and nothing was done. Close this form, and look at the contract again.</source>
        <translation>Akad %1 baru saja berubah, dan tidak ada yang dilakukan. Tutup formulir ini, lalu periksa lagi akadnya.</translation>
    </message>
    <message>
        <source>The gateway gave no reference for this payment to refund.</source>
        <translation>Gateway tidak memberikan referensi untuk mengembalikan pembayaran ini.</translation>
    </message>
    <message>
        <source>%1, %2: %3 (no. %4)</source>
        <translation>%1, %2: %3 (no. %4)</translation>
    </message>
    <message>
        <source>Contract adjustment</source>
        <translation>Penyesuaian akad</translation>
    </message>
    <message>
        <source>%1, %2: follows from %3 (no. %4)</source>
        <translation>%1, %2: akibat %3 (no. %4)</translation>
    </message>
    <message>
        <source>Profit earned, at the close of %1. Contracts: %2</source>
        <translation>Margin diakui, pada tutup hari %1. Akad: %2</translation>
    </message>
    <message>
        <source>Day close</source>
        <translation>Tutup hari</translation>
    </message>
    <message>
        <source>Late charges given to %1</source>
        <translation>Denda disalurkan kepada %1</translation>
    </message>
    <message>
        <source>Reversal of a payment to %1</source>
        <translation>Pembalikan pembayaran kepada %1</translation>
    </message>
    <message>
        <source>Charity</source>
        <translation>Dana kebajikan</translation>
    </message>
    <message>
        <source>Contract %1 of this import has had a payment or another entry since, so the import cannot be undone.</source>
        <translation>Akad %1 dari impor ini sudah memiliki pembayaran atau entri lain sesudahnya, jadi impor tidak dapat diurungkan.</translation>
    </message>
    <message>
        <source>Day close for %1</source>
        <translation>Tutup hari %1</translation>
    </message>
    <message>
        <source>Begin the day&apos;s ageing</source>
        <translation>Mulai hitung umur tunggakan hari itu</translation>
    </message>
    <message>
        <source>Earn profit and age arrears</source>
        <translation>Akui margin dan hitung umur tunggakan</translation>
    </message>
    <message>
        <source>%1 is closed.</source>
        <translation>%1 ditutup.</translation>
    </message>
    <message>
        <source>Contract %1 is in %2.</source>
        <translation>Akad %1 bermata uang %2.</translation>
    </message>
    <message>
        <source>The asset was bought. Give what it fetched, resold or returned.</source>
        <translation>Aset sudah dibeli. Isi hasil penjualan kembali atau returnya.</translation>
    </message>
    <message>
        <source>Write a month as YYYY-MM.</source>
        <translation>Tulis bulan sebagai YYYY-MM.</translation>
    </message>
    <message>
        <source>At most %1 can go back to a card at once. Refund the rest in cash, or by transfer or cheque.</source>
        <translation>Paling banyak %1 dapat dikembalikan ke kartu sekaligus. Kembalikan sisanya secara tunai, lewat transfer, atau dengan cek.</translation>
    </message>
    <message>
        <source>Some of this payment has been refunded already. It can be reversed only if the card&apos;s bank has charged it back.</source>
        <translation>Sebagian pembayaran ini sudah dikembalikan. Pembayaran hanya dapat dibalik jika bank penerbit kartu telah menariknya kembali.</translation>
    </message>
    <message>
        <source>The demo never runs on a real book.</source>
        <translation>Demo tidak pernah berjalan di buku sungguhan.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Tidak dapat menulis %1: %2</translation>
    </message>
    <message>
        <source>%1 · page %2 of %3</source>
        <translation>%1 · halaman %2 dari %3</translation>
    </message>
    <message>
        <source>There is no such file, or it cannot be read.</source>
        <translation>Berkas tidak ada, atau tidak dapat dibaca.</translation>
    </message>
    <message>
        <source>A logo is a PNG or a JPEG file.</source>
        <translation>Logo harus berupa berkas PNG atau JPEG.</translation>
    </message>
    <message>
        <source>A logo has at most 5 MB, and 5,000 pixels a side.</source>
        <translation>Logo paling besar 5 MB, dan 5.000 piksel per sisi.</translation>
    </message>
    <message>
        <source>The picture is damaged.</source>
        <translation>Gambar rusak.</translation>
    </message>
    <message>
        <source>DEMO: no real money moved.</source>
        <translation>DEMO: tidak ada uang sungguhan yang berpindah.</translation>
    </message>
    <message>
        <source>The gifts entered number %1.</source>
        <translation>Donasi yang dimasukkan sebanyak %1.</translation>
    </message>
    <message>
        <source>This donor&apos;s cheque is in the batch already.</source>
        <translation>Cek donatur ini sudah ada di batch.</translation>
    </message>
    <message>
        <source>The gifts entered come to %1, which is %2 more.</source>
        <translation>Donasi yang dimasukkan berjumlah %1, lebih %2.</translation>
    </message>
    <message>
        <source>The gifts entered come to %1, which is %2 less.</source>
        <translation>Donasi yang dimasukkan berjumlah %1, kurang %2.</translation>
    </message>
    <message>
        <source>The card gateway did not answer.</source>
        <translation>Gateway kartu tidak menjawab.</translation>
    </message>
    <message>
        <source>%1 Of the rows in hand, charged: %2; not charged: %3; not known yet: %4.</source>
        <translation>%1 Dari baris yang sedang diproses, tertagih: %2; tidak tertagih: %3; belum diketahui: %4.</translation>
    </message>
    <message>
        <source>Donation import by card</source>
        <translation>Impor donasi lewat kartu</translation>
    </message>
    <message>
        <source>Donation import</source>
        <translation>Impor donasi</translation>
    </message>
    <message>
        <source>This book has no mail server or SMS service set up.</source>
        <translation>Server email atau layanan SMS belum disiapkan di buku ini.</translation>
    </message>
    <message>
        <source>The import stopped, as another was made since it began.</source>
        <translation>Impor berhenti, karena ada impor lain sejak impor ini dimulai.</translation>
    </message>
    <message>
        <source>No donor column was found, so every gift is anonymous.</source>
        <translation>Kolom donatur tidak ditemukan, jadi semua donasi anonim.</translation>
    </message>
    <message>
        <source>Funds that the file adds to the book: %1.</source>
        <translation>Dana yang ditambahkan berkas ini ke buku: %1.</translation>
    </message>
    <message>
        <source>Rows that are marked as test payments, and counted as real: %1.</source>
        <translation>Baris yang ditandai sebagai pembayaran uji, tetapi dihitung sungguhan: %1.</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Tidak ada yang diimpor.</translation>
    </message>
    <message>
        <source>Card payment %1 does not match a donation.</source>
        <translation>Pembayaran kartu %1 tidak cocok dengan donasi mana pun.</translation>
    </message>
    <message>
        <source>Card payment %1 does not match a refund.</source>
        <translation>Pembayaran kartu %1 tidak cocok dengan pengembalian mana pun.</translation>
    </message>
    <message>
        <source>The receipts of %1 have a gap: there are %2, and the last is number %3.</source>
        <translation>Nomor kuitansi tahun %1 ada yang terlewat: ada %2, sedangkan yang terakhir bernomor %3.</translation>
    </message>
    <message>
        <source>Reading the donations</source>
        <translation>Membaca donasi</translation>
    </message>
    <message>
        <source>Left out %1</source>
        <translation>Diabaikan: %1</translation>
    </message>
    <message>
        <source>It is marked as a test, so no card is charged.</source>
        <translation>Ditandai sebagai uji, jadi kartu tidak ditagih.</translation>
    </message>
    <message>
        <source>Its status is %1, so no card is charged. To ignore the column, use --map status=</source>
        <translation>Statusnya %1, jadi kartu tidak ditagih. Untuk mengabaikan kolom ini, gunakan --map status=</translation>
    </message>
    <message>
        <source>Its status does not say that it is still to be paid.</source>
        <translation>Statusnya tidak menyatakan masih harus dibayar.</translation>
    </message>
    <message>
        <source>Its status is %1.</source>
        <translation>Statusnya %1.</translation>
    </message>
    <message>
        <source>Its status, %1, is not known to mean completed. To ignore the column, use --map status=</source>
        <translation>Statusnya, %1, tidak dikenali sebagai selesai. Untuk mengabaikan kolom ini, gunakan --map status=</translation>
    </message>
    <message>
        <source>Its status is not known to mean completed.</source>
        <translation>Statusnya tidak dikenali sebagai selesai.</translation>
    </message>
    <message>
        <source>Its amount is negative.</source>
        <translation>Jumlahnya negatif.</translation>
    </message>
    <message>
        <source>This fund is closed to new gifts.</source>
        <translation>Dana ini ditutup untuk donasi baru.</translation>
    </message>
    <message>
        <source>Only a gift to the zakat fund pays a holder&apos;s zakat.</source>
        <translation>Hanya donasi ke dana zakat yang dapat membayar zakat pemilik.</translation>
    </message>
    <message>
        <source>Receipt %1 already pays another holder&apos;s zakat. Release it first.</source>
        <translation>Kuitansi %1 sudah membayar zakat pemilik lain. Lepaskan dahulu.</translation>
    </message>
    <message>
        <source>Anonymous</source>
        <translation>Anonim</translation>
    </message>
    <message>
        <source>Donation</source>
        <translation>Donasi</translation>
    </message>
    <message>
        <source>Gift from %1, receipt %2</source>
        <translation>Donasi dari %1, kuitansi %2</translation>
    </message>
    <message>
        <source>Refund to %1, receipt %2</source>
        <translation>Pengembalian kepada %1, kuitansi %2</translation>
    </message>
    <message>
        <source>Import undone for %1, receipt %2</source>
        <translation>Impor diurungkan untuk %1, kuitansi %2</translation>
    </message>
    <message>
        <source>Job %1 charged cards, so real money moved. Refund its gifts instead.</source>
        <translation>Pekerjaan %1 menagih kartu, jadi uang sungguhan telah berpindah. Kembalikan saja donasinya.</translation>
    </message>
    <message>
        <source>Gift %1 of this import has been refunded since, so the import cannot be undone.</source>
        <translation>Donasi %1 dari impor ini sudah dikembalikan, jadi impor tidak dapat diurungkan.</translation>
    </message>
    <message>
        <source>Gift %1 of this import is matched to the bank&apos;s statement. Unmatch it first.</source>
        <translation>Donasi %1 dari impor ini sudah dicocokkan dengan rekening koran. Batalkan dahulu pencocokannya.</translation>
    </message>
    <message>
        <source>Some gifts lie in a closed period. They are reversed in the open one, and cannot be imported again on their own days.</source>
        <translation>Sebagian donasi berada di periode yang ditutup. Donasi itu dibalik di periode terbuka, dan tidak dapat diimpor lagi pada tanggal aslinya.</translation>
    </message>
    <message>
        <source>Without these gifts the %1 fund would be short by %2: some of them have been spent. Nothing was undone.</source>
        <translation>Tanpa donasi ini dana %1 akan kurang %2: sebagiannya sudah digunakan. Tidak ada yang diurungkan.</translation>
    </message>
    <message>
        <source>Recurring gift %1 still charges this donor&apos;s card. Cancel it first.</source>
        <translation>Donasi rutin %1 masih menagih kartu donatur ini. Batalkan dahulu.</translation>
    </message>
    <message>
        <source>Donation receipt</source>
        <translation>Kuitansi donasi</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>No. %1</translation>
    </message>
    <message>
        <source>DUPLICATE of a receipt that was issued before.</source>
        <translation>DUPLIKAT dari kuitansi yang telah diterbitkan sebelumnya.</translation>
    </message>
    <message>
        <source>PREVIEW: this is not a receipt.</source>
        <translation>PRATINJAU: ini bukan kuitansi.</translation>
    </message>
    <message>
        <source>Amount received</source>
        <translation>Jumlah diterima</translation>
    </message>
    <message>
        <source>After refunds</source>
        <translation>Setelah pengembalian</translation>
    </message>
    <message>
        <source>Received from</source>
        <translation>Diterima dari</translation>
    </message>
    <message>
        <source>%1, no. %2</source>
        <translation>%1, no. %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 pada %2</translation>
    </message>
    <message>
        <source>Statement of gifts</source>
        <translation>Laporan donasi</translation>
    </message>
    <message>
        <source>Net gift</source>
        <translation>Donasi bersih</translation>
    </message>
    <message>
        <source>Total given</source>
        <translation>Total donasi</translation>
    </message>
    <message>
        <source>Refund on receipt %1</source>
        <translation>Pengembalian atas kuitansi %1</translation>
    </message>
    <message>
        <source>%1 has refunded %2 of your gift of %3, whose receipt is %4.</source>
        <translation>%1 telah mengembalikan %2 dari donasi Anda tertanggal %3, dengan kuitansi %4.</translation>
    </message>
    <message>
        <source>Your gifts from %1 to %2</source>
        <translation>Donasi Anda dari %1 sampai %2</translation>
    </message>
    <message>
        <source>The details of donor %1 have been erased.</source>
        <translation>Data donatur %1 telah dihapus.</translation>
    </message>
    <message>
        <source>These are one donor already.</source>
        <translation>Keduanya sudah merupakan satu donatur.</translation>
    </message>
    <message>
        <source>There is no donor %1.</source>
        <translation>Donatur %1 tidak ada.</translation>
    </message>
    <message>
        <source>The details of donor %1 are erased, and their gifts are now anonymous.</source>
        <translation>Data donatur %1 dihapus, dan donasinya kini anonim.</translation>
    </message>
    <message>
        <source>These donors have the same name, address or number, and are not erased: %1.</source>
        <translation>Donatur ini memiliki nama, alamat, atau nomor yang sama, dan tidak dihapus: %1.</translation>
    </message>
    <message>
        <source>Its earlier charge is still pending. Import the file again later.</source>
        <translation>Penagihan sebelumnya masih tertunda. Impor lagi berkas ini nanti.</translation>
    </message>
    <message>
        <source>Not imported: its reference is already in the book, though with another donor, amount or date.</source>
        <translation>Tidak diimpor: referensinya sudah ada di buku, meskipun dengan donatur, jumlah, atau tanggal lain.</translation>
    </message>
    <message>
        <source>Not imported: it repeats a row above, with the same reference.</source>
        <translation>Tidak diimpor: mengulang baris di atas, dengan referensi yang sama.</translation>
    </message>
    <message>
        <source>A different gift above has the same reference. Both are kept.</source>
        <translation>Donasi lain di atas memiliki referensi yang sama. Keduanya disimpan.</translation>
    </message>
    <message>
        <source>Not imported: the book has this gift, under the same receipt.</source>
        <translation>Tidak diimpor: donasi ini sudah ada di buku, dengan kuitansi yang sama.</translation>
    </message>
    <message>
        <source>An earlier file had such a gift.</source>
        <translation>Berkas sebelumnya memuat donasi serupa.</translation>
    </message>
    <message>
        <source>%2 Rows that match an earlier import of another file, with no reference to tell them apart: %1. If the files overlap, use --matches skip; if these are new gifts, use --matches import.</source>
        <translation>%2 Baris yang sama dengan impor berkas lain sebelumnya, tanpa referensi pembeda: %1. Jika berkas tumpang-tindih, gunakan --matches skip; jika ini donasi baru, gunakan --matches import.</translation>
    </message>
    <message>
        <source>The donor has no e-mail address.</source>
        <translation>Donatur tidak memiliki alamat email.</translation>
    </message>
    <message>
        <source>The donor does not accept e-mail.</source>
        <translation>Donatur tidak bersedia menerima email.</translation>
    </message>
    <message>
        <source>This book has no mail server set up.</source>
        <translation>Server email belum disiapkan di buku ini.</translation>
    </message>
    <message>
        <source>This receipt is already on its way.</source>
        <translation>Kuitansi ini sudah dalam pengiriman.</translation>
    </message>
    <message>
        <source>%1 (duplicate)</source>
        <translation>%1 (duplikat)</translation>
    </message>
    <message>
        <source>There is no recurring gift %1.</source>
        <translation>Donasi rutin %1 tidak ada.</translation>
    </message>
    <message>
        <source>Recurring gift %1 differs from audit entry %2, which added it.</source>
        <translation>Donasi rutin %1 berbeda dari entri audit %2, yang menambahkannya.</translation>
    </message>
    <message>
        <source>Recurring gift %1 was cancelled, and is running again.</source>
        <translation>Donasi rutin %1 sudah dibatalkan, tetapi berjalan lagi.</translation>
    </message>
    <message>
        <source>There is a recurring gift that no audit entry added.</source>
        <translation>Ada donasi rutin yang tidak ditambahkan oleh entri audit mana pun.</translation>
    </message>
    <message>
        <source>This cannot be done to recurring gift %1, whose status is %2.</source>
        <translation>Ini tidak dapat dilakukan pada donasi rutin %1, yang berstatus %2.</translation>
    </message>
    <message>
        <source>A recurring gift needs a name, an e-mail address or a phone number.</source>
        <translation>Donasi rutin memerlukan nama, alamat email, atau nomor telepon.</translation>
    </message>
    <message>
        <source>Recurring gifts that did not reach the gateway: %1.</source>
        <translation>Donasi rutin yang tidak sampai ke gateway: %1.</translation>
    </message>
    <message>
        <source>Dates collected: %1. Some could not be tried. %2</source>
        <translation>Tanggal yang tertagih: %1. Sebagian tidak dapat dicoba. %2</translation>
    </message>
    <message>
        <source>Its date had been collected or skipped already.</source>
        <translation>Tanggalnya sudah ditagih atau dilewati.</translation>
    </message>
    <message>
        <source>Donation %1 has been refunded in full: %2 is left.</source>
        <translation>Donasi %1 sudah dikembalikan seluruhnya: tersisa %2.</translation>
    </message>
    <message>
        <source>Only %1 of donation %2 is left to refund.</source>
        <translation>Hanya %1 dari donasi %2 yang masih dapat dikembalikan.</translation>
    </message>
    <message>
        <source>An earlier refund of donation %1 is not confirmed yet.</source>
        <translation>Pengembalian sebelumnya atas donasi %1 belum terkonfirmasi.</translation>
    </message>
    <message>
        <source>Diwan charged no card for this gift. Refund it in cash, or by transfer or cheque.</source>
        <translation>Diwan tidak menagih kartu untuk donasi ini. Kembalikan secara tunai, lewat transfer, atau dengan cek.</translation>
    </message>
    <message>
        <source>There are no gifts from a known donor to state in this period.</source>
        <translation>Tidak ada donasi dari donatur yang dikenal untuk dilaporkan pada periode ini.</translation>
    </message>
    <message>
        <source>Donor statements</source>
        <translation>Laporan donatur</translation>
    </message>
    <message>
        <source>Statements for %1 to %2.</source>
        <translation>Laporan untuk %1 sampai %2.</translation>
    </message>
    <message>
        <source>No recorded donation has this key, or this receipt number, which is written in full: 2026-000123.</source>
        <translation>Tidak ada donasi tercatat dengan kunci atau nomor kuitansi ini. Nomor ditulis lengkap: 2026-000123.</translation>
    </message>
    <message>
        <source>Gift %1 came from an import that has been undone.</source>
        <translation>Donasi %1 berasal dari impor yang sudah diurungkan.</translation>
    </message>
    <message>
        <source>This is one line.</source>
        <translation>Ini hanya boleh satu baris.</translation>
    </message>
    <message>
        <source>This takes no placeholders.</source>
        <translation>Ini tidak menerima placeholder.</translation>
    </message>
    <message>
        <source>Thanks</source>
        <translation>Ucapan terima kasih</translation>
    </message>
    <message>
        <source>Thank you for your gift to {institution}. May Allah accept it from you.</source>
        <translation>Terima kasih atas donasi Anda kepada {institution}. Semoga Allah menerimanya dari Anda.</translation>
    </message>
    <message>
        <source>Small print</source>
        <translation>Catatan kaki</translation>
    </message>
    <message>
        <source>E-mail subject</source>
        <translation>Subjek email</translation>
    </message>
    <message>
        <source>Receipt {receipt}</source>
        <translation>Kuitansi {receipt}</translation>
    </message>
    <message>
        <source>Dear {name},

{institution} received your gift of {amount} to its {fund} fund on {date}. Your receipt is {receipt}.

Thank you.</source>
        <translation>Yth. {name},

{institution} telah menerima donasi Anda sebesar {amount} untuk dana {fund} pada {date}. Nomor kuitansi Anda {receipt}.

Terima kasih.</translation>
    </message>
    <message>
        <source>SMS</source>
        <translation>SMS</translation>
    </message>
    <message>
        <source>{institution} received your gift of {amount} to its {fund} fund on {date}. Your receipt is {receipt}. Thank you.</source>
        <translation>{institution} telah menerima donasi Anda sebesar {amount} untuk dana {fund} pada {date}. Nomor kuitansi Anda {receipt}. Terima kasih.</translation>
    </message>
    <message>
        <source>This statement lists the gifts that {institution} received from you from {from} to {to}. Thank you.</source>
        <translation>Laporan ini merinci donasi yang diterima {institution} dari Anda sejak {from} sampai {to}. Terima kasih.</translation>
    </message>
    <message>
        <source>There is no such part of the wording.</source>
        <translation>Bagian redaksi itu tidak ada.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nihil</translation>
    </message>
    <message>
        <source>The gateway took %1, but the ledger holds %2 from cards.</source>
        <translation>Gateway menarik %1, tetapi buku besar mencatat %2 dari kartu.</translation>
    </message>
    <message>
        <source>The books check, and neither they nor the gateway have a card payment.</source>
        <translation>Pembukuan sesuai, dan tidak ada pembayaran kartu di pembukuan maupun di gateway.</translation>
    </message>
    <message numerus="yes">
        <source>The books check, and agree with the gateway on all %Ln card payments.</source>
        <translation>
            <numerusform>Pembukuan sesuai, dan cocok dengan gateway pada seluruh %Ln pembayaran kartu.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ramadan rush</source>
        <translation>Lonjakan Ramadan</translation>
    </message>
    <message>
        <source>Thousands of donors line up to give by card, while “Requests” has less room than usual.</source>
        <translation>Ribuan donatur mengantre untuk berdonasi lewat kartu, sementara kapasitas “Permintaan” lebih kecil dari biasanya.</translation>
    </message>
    <message>
        <source>“Requests” nearly fills with waiting tasks, and needs no more workers. All are served.</source>
        <translation>“Permintaan” hampir penuh oleh tugas yang menunggu, tanpa perlu pekerja tambahan. Semua terlayani.</translation>
    </message>
    <message>
        <source>Slow gateway</source>
        <translation>Gateway lambat</translation>
    </message>
    <message>
        <source>Each charge takes 4 seconds longer, and donors keep giving.</source>
        <translation>Setiap penagihan 4 detik lebih lama, dan donatur terus berdonasi.</translation>
    </message>
    <message>
        <source>Hundreds of calls wait in “Outside services”. The alert counts the payments that wait.</source>
        <translation>Ratusan panggilan menunggu di “Layanan luar”. Peringatan menghitung pembayaran yang menunggu.</translation>
    </message>
    <message>
        <source>Gateway outage</source>
        <translation>Gangguan gateway</translation>
    </message>
    <message>
        <source>The card gateway takes the money, and all its answers are lost.</source>
        <translation>Gateway kartu menarik uangnya, tetapi semua jawabannya hilang.</translation>
    </message>
    <message>
        <source>Its breaker opens, and cards are turned away. When it is back, Diwan records what it took.</source>
        <translation>Pemutusnya terbuka, dan kartu ditolak. Setelah pulih, Diwan mencatat yang telah ditariknya.</translation>
    </message>
    <message>
        <source>Mail outage</source>
        <translation>Gangguan email</translation>
    </message>
    <message>
        <source>The mail server stops answering, and donors keep giving.</source>
        <translation>Server email berhenti menjawab, dan donatur terus berdonasi.</translation>
    </message>
    <message>
        <source>Receipts fail and the breaker opens, but gifts are recorded. Every receipt leaves later.</source>
        <translation>Kuitansi gagal terkirim dan pemutus terbuka, tetapi donasi tercatat. Semua kuitansi terkirim kemudian.</translation>
    </message>
    <message>
        <source>Year-end zakat run</source>
        <translation>Penetapan zakat akhir tahun</translation>
    </message>
    <message>
        <source>Every account is assessed again and again, while “Calculation” has just one worker.</source>
        <translation>Semua rekening dinilai berulang kali, sementara “Kalkulasi” hanya memiliki satu pekerja.</translation>
    </message>
    <message>
        <source>Its queue keeps filling, so those who send it work do that work. Nothing is refused.</source>
        <translation>Antreannya terus penuh, jadi pengirim tugas mengerjakannya sendiri. Tidak ada yang ditolak.</translation>
    </message>
    <message>
        <source>Stuck task</source>
        <translation>Tugas macet</translation>
    </message>
    <message>
        <source>A task holds a worker of “Long jobs”, and does not let go.</source>
        <translation>Satu tugas menahan pekerja “Pekerjaan panjang”, dan tidak melepaskannya.</translation>
    </message>
    <message>
        <source>One worker stays active. The alert names the task, and its dump shows where it is held.</source>
        <translation>Satu pekerja terus aktif. Peringatan menyebut tugasnya, dan dump menunjukkan tempatnya tertahan.</translation>
    </message>
    <message>
        <source>Stopping: putting everything back, and checking the books.</source>
        <translation>Menghentikan: mengembalikan semuanya, dan memeriksa pembukuan.</translation>
    </message>
    <message>
        <source>Waiting for the demo&apos;s own work, and any earlier alert, to end.</source>
        <translation>Menunggu pekerjaan demo dan peringatan sebelumnya berakhir.</translation>
    </message>
    <message>
        <source>An alert should follow.</source>
        <translation>Peringatan seharusnya segera muncul.</translation>
    </message>
    <message>
        <source>The trouble is over. Diwan is catching up, and the alert should clear by itself.</source>
        <translation>Gangguan berakhir. Diwan mengejar ketertinggalan, dan peringatan seharusnya reda sendiri.</translation>
    </message>
    <message>
        <source>Checking the books, and comparing them with the gateway&apos;s records.</source>
        <translation>Memeriksa pembukuan, dan membandingkannya dengan catatan gateway.</translation>
    </message>
    <message>
        <source>The alert came after %2 (%1), and cleared by itself %3 later.</source>
        <translation>Peringatan muncul setelah %2 (%1), dan reda sendiri %3 kemudian.</translation>
    </message>
    <message>
        <source>It was stopped, and its fault is gone.</source>
        <translation>Latihan dihentikan, dan gangguannya sudah hilang.</translation>
    </message>
    <message>
        <source>The demo&apos;s own work did not end within %1.</source>
        <translation>Pekerjaan demo tidak berakhir dalam %1.</translation>
    </message>
    <message>
        <source>The drill&apos;s alert was raised already, and did not clear within %1.</source>
        <translation>Peringatan latihan ini sudah muncul sebelumnya, dan tidak reda dalam %1.</translation>
    </message>
    <message>
        <source>The alert did not clear within %1.</source>
        <translation>Peringatan tidak reda dalam %1.</translation>
    </message>
    <message>
        <source>No alert was raised within %1. The settings of the alerts may be too lenient for this drill.</source>
        <translation>Tidak ada peringatan dalam %1. Pengaturan peringatan mungkin terlalu longgar untuk latihan ini.</translation>
    </message>
    <message>
        <source>Card payments or messages were still waiting after %1.</source>
        <translation>Pembayaran kartu atau pesan masih menunggu setelah %1.</translation>
    </message>
    <message>
        <source>The drill “%1” is under way. Wait for it, or stop it.</source>
        <translation>Latihan “%1” sedang berlangsung. Tunggu, atau hentikan.</translation>
    </message>
    <message>
        <source>Drill: %1</source>
        <translation>Latihan: %1</translation>
    </message>
    <message>
        <source>The list changed too much while it was being read, and nothing was saved. Try again once the work on it has ended.</source>
        <translation>Daftar terlalu banyak berubah selagi dibaca, dan tidak ada yang disimpan. Coba lagi setelah pekerjaan atasnya selesai.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Ekspor</translation>
    </message>
    <message>
        <source>Its name must end in .csv or .xlsx.</source>
        <translation>Namanya harus berakhiran .csv atau .xlsx.</translation>
    </message>
    <message>
        <source>This is not a number.</source>
        <translation>Ini bukan angka.</translation>
    </message>
    <message>
        <source>A balance of statement %1 in the file cannot be read.</source>
        <translation>Saldo rekening koran %1 dalam berkas tidak dapat dibaca.</translation>
    </message>
    <message>
        <source>This is an old workbook (xls) or one with a password, whatever its name says. Open it, and save it as xlsx or CSV with no password.</source>
        <translation>Ini buku kerja lama (xls) atau yang berkata sandi, apa pun namanya. Buka, lalu simpan sebagai xlsx atau CSV tanpa kata sandi.</translation>
    </message>
    <message>
        <source>This file is compressed. Unpack it, and save it as CSV.</source>
        <translation>Berkas ini terkompresi. Ekstrak, lalu simpan sebagai CSV.</translation>
    </message>
    <message>
        <source>This is a PDF document. Export its table, and save it as CSV.</source>
        <translation>Ini dokumen PDF. Ekspor tabelnya, lalu simpan sebagai CSV.</translation>
    </message>
    <message>
        <source>This is not a text file. Open it in the program that made it, and save it as CSV.</source>
        <translation>Ini bukan berkas teks. Buka di program pembuatnya, lalu simpan sebagai CSV.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and its encoding cannot be told. Name it with --encoding, such as windows-1256, or save the file as CSV UTF-8.</source>
        <translation>Berkas ini bukan UTF-8, dan pengodeannya tidak dapat dikenali. Sebutkan dengan --encoding, misalnya windows-1256, atau simpan berkas sebagai CSV UTF-8.</translation>
    </message>
    <message>
        <source>The order of the file&apos;s dates cannot be told. Give --date-order dmy, mdy or ymd.</source>
        <translation>Urutan tanggal di berkas tidak dapat dikenali. Berikan --date-order dmy, mdy, atau ymd.</translation>
    </message>
    <message>
        <source>The year could be the first or the last part of this date.</source>
        <translation>Tahunnya bisa di bagian awal atau akhir tanggal ini.</translation>
    </message>
    <message>
        <source>A spreadsheet seems to have swapped day and month in some dates. Import the file that it opened. If these dates are right, give --date-order for the others.</source>
        <translation>Aplikasi spreadsheet tampaknya menukar hari dan bulan pada sebagian tanggal. Impor berkas aslinya. Jika tanggal ini benar, berikan --date-order untuk yang lain.</translation>
    </message>
    <message>
        <source>This one is held as a date.</source>
        <translation>Yang ini tersimpan sebagai tanggal.</translation>
    </message>
    <message>
        <source>This one was left as text.</source>
        <translation>Yang ini tetap berupa teks.</translation>
    </message>
    <message>
        <source>Day and month cannot be told apart in this file. Give --date-order dmy or mdy.</source>
        <translation>Hari dan bulan tidak dapat dibedakan di berkas ini. Berikan --date-order dmy atau mdy.</translation>
    </message>
    <message>
        <source>Either the day or the month could come first in this date.</source>
        <translation>Bagian awal tanggal ini bisa berupa hari atau bulan.</translation>
    </message>
    <message>
        <source>The day comes first in this date.</source>
        <translation>Tanggal ini diawali hari.</translation>
    </message>
    <message>
        <source>The month comes first in this date.</source>
        <translation>Tanggal ini diawali bulan.</translation>
    </message>
    <message>
        <source>The mark in this number could part thousands or decimals.</source>
        <translation>Tanda pada angka ini bisa berupa pemisah ribuan atau desimal.</translation>
    </message>
    <message>
        <source>This number fits only a decimal point.</source>
        <translation>Angka ini hanya cocok dengan titik desimal.</translation>
    </message>
    <message>
        <source>This number fits only a decimal comma.</source>
        <translation>Angka ini hanya cocok dengan koma desimal.</translation>
    </message>
    <message>
        <source>The file&apos;s decimal mark cannot be told. Give --decimal-mark . or --decimal-mark ,</source>
        <translation>Tanda desimal berkas tidak dapat dikenali. Berikan --decimal-mark . atau --decimal-mark ,</translation>
    </message>
    <message>
        <source>This format needs Diwan to be started with LC_NUMERIC=C.</source>
        <translation>Format ini mengharuskan Diwan dijalankan dengan LC_NUMERIC=C.</translation>
    </message>
    <message>
        <source>The file changed while it was being read. Finish saving it, then import it again.</source>
        <translation>Berkas berubah selagi dibaca. Selesaikan penyimpanannya, lalu impor lagi.</translation>
    </message>
    <message>
        <source>The hashing library could not start.</source>
        <translation>Pustaka hash tidak dapat dimulai.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Berkas tidak ada.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Ini folder.</translation>
    </message>
    <message>
        <source>It is a pipe or a device, which cannot be read twice. Save it as a file first.</source>
        <translation>Ini pipe atau perangkat, yang tidak dapat dibaca dua kali. Simpan dahulu sebagai berkas.</translation>
    </message>
    <message>
        <source>Reading the file was stopped.</source>
        <translation>Pembacaan berkas dihentikan.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>Tidak dapat membaca %1: %2</translation>
    </message>
    <message>
        <source>The file is larger than the limit of 2 GiB. Split it into smaller files.</source>
        <translation>Berkas melebihi batas 2 GiB. Pecah menjadi berkas yang lebih kecil.</translation>
    </message>
    <message>
        <source>The file passes the limit of 10 million rows. Split it into smaller files.</source>
        <translation>Berkas melebihi batas 10 juta baris. Pecah menjadi berkas yang lebih kecil.</translation>
    </message>
    <message>
        <source>Row %1 passes the limit of 1,000 columns.</source>
        <translation>Baris %1 melebihi batas 1.000 kolom.</translation>
    </message>
    <message>
        <source>A cell in row %1 passes the limit of 64 KiB.</source>
        <translation>Sebuah sel di baris %1 melebihi batas 64 KiB.</translation>
    </message>
    <message>
        <source>A cell or a value in the file passes the limit of 64 KiB.</source>
        <translation>Sebuah sel atau nilai di berkas melebihi batas 64 KiB.</translation>
    </message>
    <message>
        <source>The workbook passes the limit of 2 GiB unpacked. Split it into smaller files.</source>
        <translation>Buku kerja melebihi batas 2 GiB setelah diekstrak. Pecah menjadi berkas yang lebih kecil.</translation>
    </message>
    <message>
        <source>The file&apos;s XML is nested deeper than the limit of 100.</source>
        <translation>XML berkas bersarang lebih dalam dari batas 100 tingkat.</translation>
    </message>
    <message>
        <source>An element of the file&apos;s XML passes the limit of 1,000 attributes.</source>
        <translation>Sebuah elemen XML berkas melebihi batas 1.000 atribut.</translation>
    </message>
    <message>
        <source>The file&apos;s XML declares entities of its own, which is beyond the limits of what is read.</source>
        <translation>XML berkas mendeklarasikan entitasnya sendiri, yang di luar batas yang dapat dibaca.</translation>
    </message>
    <message>
        <source>The file passes the limit of 100,000 statements. Split it into smaller files.</source>
        <translation>Berkas melebihi batas 100.000 rekening koran. Pecah menjadi berkas yang lebih kecil.</translation>
    </message>
    <message>
        <source>The workbook passes the limit of 1,000 sheets.</source>
        <translation>Buku kerja melebihi batas 1.000 lembar.</translation>
    </message>
    <message>
        <source>The workbook passes the limit of 100,000 cell styles. Save it as CSV.</source>
        <translation>Buku kerja melebihi batas 100.000 gaya sel. Simpan sebagai CSV.</translation>
    </message>
    <message>
        <source>The workbook passes the limit of 20 million texts. Save it as CSV.</source>
        <translation>Buku kerja melebihi batas 20 juta teks. Simpan sebagai CSV.</translation>
    </message>
    <message>
        <source>The sheet passes the limit of a million merged cells. Unmerge them.</source>
        <translation>Lembar melebihi batas sejuta sel gabungan. Pisahkan sel-sel itu.</translation>
    </message>
    <message>
        <source>The file has no column with this header.</source>
        <translation>Berkas tidak memiliki kolom dengan header ini.</translation>
    </message>
    <message>
        <source>No column was found. Name it with --map %1=HEADER.</source>
        <translation>Kolom tidak ditemukan. Sebutkan dengan --map %1=HEADER.</translation>
    </message>
    <message>
        <source>To use this column, give --map %1=HEADER or --map &quot;%1=#%2&quot;.</source>
        <translation>Untuk memakai kolom ini, berikan --map %1=HEADER atau --map &quot;%1=#%2&quot;.</translation>
    </message>
    <message>
        <source>--map names a field that this import does not have.</source>
        <translation>--map menyebut isian yang tidak ada pada impor ini.</translation>
    </message>
    <message>
        <source>The fields are: %1.</source>
        <translation>Isian yang ada: %1.</translation>
    </message>
    <message>
        <source>This row was taken for the header.</source>
        <translation>Baris ini dianggap sebagai header.</translation>
    </message>
    <message>
        <source>--map names a column that the file lacks.</source>
        <translation>--map menyebut kolom yang tidak ada di berkas.</translation>
    </message>
    <message>
        <source>The file has no column for: %1.</source>
        <translation>Berkas tidak memiliki kolom untuk: %1.</translation>
    </message>
    <message>
        <source>More than one column could hold the same field. Choose with --map.</source>
        <translation>Lebih dari satu kolom cocok untuk isian yang sama. Pilih dengan --map.</translation>
    </message>
    <message>
        <source>The OFX file is cut short. Download it again.</source>
        <translation>Berkas OFX terpotong. Unduh lagi.</translation>
    </message>
    <message>
        <source>This number seems to use another decimal mark than the rest of the file. Write it without a thousands mark, or confirm with --decimal-mark.</source>
        <translation>Angka ini tampaknya memakai tanda desimal yang berbeda dari bagian lain berkas. Tulis tanpa pemisah ribuan, atau pastikan dengan --decimal-mark.</translation>
    </message>
    <message>
        <source>This number is too large, or has too many digits, to be kept exactly.</source>
        <translation>Angka ini terlalu besar, atau digitnya terlalu banyak, untuk disimpan dengan tepat.</translation>
    </message>
    <message>
        <source>A spreadsheet has cut this number to six digits. Save it with all of them.</source>
        <translation>Aplikasi spreadsheet memotong angka ini menjadi enam digit. Simpan dengan semua digitnya.</translation>
    </message>
    <message>
        <source>This number does not fit the file&apos;s decimal mark (--decimal-mark), a point.</source>
        <translation>Angka ini tidak cocok dengan tanda desimal berkas (--decimal-mark), yaitu titik.</translation>
    </message>
    <message>
        <source>This number does not fit the file&apos;s decimal mark (--decimal-mark), a comma.</source>
        <translation>Angka ini tidak cocok dengan tanda desimal berkas (--decimal-mark), yaitu koma.</translation>
    </message>
    <message>
        <source>Several currencies are written this way. Name the one that is meant with --currency.</source>
        <translation>Beberapa mata uang ditulis seperti ini. Sebutkan yang dimaksud dengan --currency.</translation>
    </message>
    <message>
        <source>This is marked with another currency than that of its row.</source>
        <translation>Ini ditandai dengan mata uang yang berbeda dari barisnya.</translation>
    </message>
    <message>
        <source>The header of this column names another currency than the row or --currency does.</source>
        <translation>Header kolom ini menyebut mata uang yang berbeda dari baris atau --currency.</translation>
    </message>
    <message>
        <source>The row names no currency. Give one with --currency.</source>
        <translation>Baris ini tidak menyebut mata uang. Berikan dengan --currency.</translation>
    </message>
    <message>
        <source>A date is required.</source>
        <translation>Tanggal wajib diisi.</translation>
    </message>
    <message>
        <source>This date has no day. Write it as YYYY-MM-DD.</source>
        <translation>Tanggal ini tanpa hari. Tulis sebagai YYYY-MM-DD.</translation>
    </message>
    <message>
        <source>Give dmy, mdy or ymd.</source>
        <translation>Berikan dmy, mdy, atau ymd.</translation>
    </message>
    <message>
        <source>Give a point or a comma.</source>
        <translation>Berikan titik atau koma.</translation>
    </message>
    <message>
        <source>Give an encoding such as utf-8, utf-16 or windows-1256.</source>
        <translation>Berikan pengodean seperti utf-8, utf-16, atau windows-1256.</translation>
    </message>
    <message>
        <source>An option of the import has a bad value.</source>
        <translation>Ada opsi impor yang nilainya salah.</translation>
    </message>
    <message>
        <source>A column of amounts is not in whole units of its currency.</source>
        <translation>Ada kolom jumlah yang tidak dalam satuan penuh mata uangnya.</translation>
    </message>
    <message>
        <source>Convert the amounts, and rename the column.</source>
        <translation>Konversikan jumlahnya, lalu ganti nama kolom.</translation>
    </message>
    <message>
        <source>This is a bank&apos;s statement (%1). Import it as one: in the window, on the Reconcile tab, or with statements import.</source>
        <translation>Ini rekening koran (%1). Impor sebagai rekening koran: di jendela, pada tab Rekonsiliasi, atau dengan statements import.</translation>
    </message>
    <message>
        <source>The file holds no statement.</source>
        <translation>Berkas tidak berisi rekening koran.</translation>
    </message>
    <message>
        <source>Rejected row</source>
        <translation>Baris ditolak</translation>
    </message>
    <message>
        <source>Rejected because</source>
        <translation>Alasan ditolak</translation>
    </message>
    <message>
        <source>%1 already exists, and is not a file of rejects. Choose another name.</source>
        <translation>%1 sudah ada, dan bukan berkas baris yang ditolak. Pilih nama lain.</translation>
    </message>
    <message>
        <source>A balance row.</source>
        <translation>Baris saldo.</translation>
    </message>
    <message>
        <source>A title above the header.</source>
        <translation>Judul di atas header.</translation>
    </message>
    <message>
        <source>The header again.</source>
        <translation>Header berulang.</translation>
    </message>
    <message>
        <source>It shares its amount with the row above, in a merged cell.</source>
        <translation>Jumlahnya menyatu dengan baris di atas, dalam sel gabungan.</translation>
    </message>
    <message>
        <source>A totals row.</source>
        <translation>Baris total.</translation>
    </message>
    <message>
        <source>A note below the table.</source>
        <translation>Catatan di bawah tabel.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more titles and totals were left out.</source>
        <translation>
            <numerusform>%Ln judul dan total lainnya diabaikan.</numerusform>
        </translation>
    </message>
    <message>
        <source>This cell has bytes that are not %1. Type it again, or give --encoding.</source>
        <translation>Sel ini berisi byte yang bukan %1. Ketik ulang, atau berikan --encoding.</translation>
    </message>
    <message>
        <source>This number is merged with the row above. Give each row its own.</source>
        <translation>Angka ini digabung dengan baris di atas. Beri tiap baris angkanya sendiri.</translation>
    </message>
    <message>
        <source>This formula has no saved value. Open the workbook in a spreadsheet, and save it again.</source>
        <translation>Rumus ini tidak memiliki nilai tersimpan. Buka buku kerja di aplikasi spreadsheet, lalu simpan lagi.</translation>
    </message>
    <message>
        <source>A quotation mark in this row is not closed where its cell ends.</source>
        <translation>Ada tanda kutip di baris ini yang tidak ditutup di akhir selnya.</translation>
    </message>
    <message>
        <source>This row has more cells than the header&apos;s %1. Put a value that holds the separator in quotes.</source>
        <translation>Baris ini memiliki lebih banyak sel daripada header, yang berisi %1. Apit nilai yang memuat pemisah dengan tanda kutip.</translation>
    </message>
    <message>
        <source>A separator seems to split a value of this row in two. Put the value in quotes.</source>
        <translation>Sebuah pemisah tampaknya membelah nilai di baris ini. Apit nilainya dengan tanda kutip.</translation>
    </message>
    <message>
        <source>This row may be a total. Delete it if it is; if not, give it a fuller name and a date.</source>
        <translation>Baris ini mungkin total. Hapus jika benar; jika bukan, beri nama yang lebih lengkap dan tanggal.</translation>
    </message>
    <message>
        <source>This row may be a balance. Delete it if it is; if not, word it otherwise.</source>
        <translation>Baris ini mungkin saldo. Hapus jika benar; jika bukan, ubah kata-katanya.</translation>
    </message>
    <message>
        <source>The workbook&apos;s texts could not be kept in a temporary file: %1</source>
        <translation>Teks buku kerja tidak dapat disimpan di berkas sementara: %1</translation>
    </message>
    <message>
        <source>The sheet is damaged at row %1. Open the workbook, and save it again.</source>
        <translation>Lembar rusak di baris %1. Buka buku kerja, lalu simpan lagi.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Berkas kosong.</translation>
    </message>
    <message>
        <source>This is a web page, JSON, or XML other than camt.053 and OFX. Open it, and save it as CSV.</source>
        <translation>Ini halaman web, JSON, atau XML selain camt.053 dan OFX. Buka, lalu simpan sebagai CSV.</translation>
    </message>
    <message>
        <source>No table was found: no row has headers parted by commas, semicolons, tabs or bars. Save it as CSV.</source>
        <translation>Tabel tidak ditemukan: tidak ada baris header yang dipisah koma, titik koma, tab, atau garis tegak. Simpan sebagai CSV.</translation>
    </message>
    <message>
        <source>--sheet names a sheet that the workbook lacks.</source>
        <translation>--sheet menyebut lembar yang tidak ada di buku kerja.</translation>
    </message>
    <message>
        <source>Its sheets are: %1.</source>
        <translation>Lembar yang ada: %1.</translation>
    </message>
    <message>
        <source>This sheet has a table that could be meant.</source>
        <translation>Lembar ini berisi tabel yang mungkin dimaksud.</translation>
    </message>
    <message>
        <source>More than one sheet could be imported. Choose with --sheet.</source>
        <translation>Lebih dari satu lembar dapat diimpor. Pilih dengan --sheet.</translation>
    </message>
    <message>
        <source>The sheet is empty.</source>
        <translation>Lembar kosong.</translation>
    </message>
    <message>
        <source>The file could not be decoded: %1</source>
        <translation>Berkas tidak dapat didekode: %1</translation>
    </message>
    <message>
        <source>Row %1 begins a table of another account or currency. Save each as a file of its own.</source>
        <translation>Baris %1 memulai tabel untuk rekening atau mata uang lain. Simpan masing-masing sebagai berkas tersendiri.</translation>
    </message>
    <message>
        <source>This is a zip archive or an ods file, and no xlsx workbook. Open it, and save its table as xlsx or CSV.</source>
        <translation>Ini arsip zip atau berkas ods, bukan buku kerja xlsx. Buka, lalu simpan tabelnya sebagai xlsx atau CSV.</translation>
    </message>
    <message>
        <source>This date does not follow the file&apos;s date order, %1. Write it as YYYY-MM-DD.</source>
        <translation>Tanggal ini tidak mengikuti urutan tanggal berkas, %1. Tulis sebagai YYYY-MM-DD.</translation>
    </message>
    <message>
        <source>The year is out of range: Hijri years run from 1300 to 1600, and Gregorian ones on from there.</source>
        <translation>Tahun di luar rentang: tahun Hijriah dari 1300 sampai 1600, dan tahun Masehi sesudahnya.</translation>
    </message>
    <message>
        <source>The workbook could not be made, and nothing was saved: %1</source>
        <translation>Buku kerja tidak dapat dibuat, dan tidak ada yang disimpan: %1</translation>
    </message>
    <message>
        <source>Cannot write the workbook, and nothing was saved: %1</source>
        <translation>Tidak dapat menulis buku kerja, dan tidak ada yang disimpan: %1</translation>
    </message>
    <message>
        <source>A workbook needs a temporary folder: %1</source>
        <translation>Buku kerja memerlukan folder sementara: %1</translation>
    </message>
    <message>
        <source>The file&apos;s XML is damaged or cut short, at line %1: %2</source>
        <translation>XML berkas rusak atau terpotong, di baris %1: %2</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short: %1</source>
        <translation>Buku kerja rusak atau terpotong: %1</translation>
    </message>
    <message>
        <source>a part is larger than it says, and may pass the limit of 2 GiB unpacked.</source>
        <translation>ada bagian yang lebih besar dari yang dinyatakan, dan mungkin melebihi batas 2 GiB setelah diekstrak.</translation>
    </message>
    <message>
        <source>The %1 fund has only %2.</source>
        <translation>Saldo dana %1 hanya %2.</translation>
    </message>
    <message>
        <source>The %1 fund has had as little as %2 since that date.</source>
        <translation>Saldo dana %1 pernah hanya %2 sejak tanggal itu.</translation>
    </message>
    <message>
        <source>A book has at most %1 funds.</source>
        <translation>Buku memuat paling banyak %1 dana.</translation>
    </message>
    <message>
        <source>The %1 fund is closed to new gifts.</source>
        <translation>Dana %1 ditutup untuk donasi baru.</translation>
    </message>
    <message>
        <source>The principal of a waqf is never spent. Of its returns, the %1 fund can spend %2.</source>
        <translation>Pokok wakaf tidak boleh digunakan. Dari imbal hasilnya, dana %1 dapat menggunakan %2.</translation>
    </message>
    <message>
        <source>A fund&apos;s name needs a letter or a digit.</source>
        <translation>Nama dana harus memuat huruf atau angka.</translation>
    </message>
    <message>
        <source>Choose cash, transfer or cheque.</source>
        <translation>Pilih tunai, transfer, atau cek (cash, transfer, cheque).</translation>
    </message>
    <message>
        <source>The fund %1 is already known by this name.</source>
        <translation>Nama ini sudah dipakai dana %1.</translation>
    </message>
    <message>
        <source>Zakat goes only to the eight classes of recipient, as a payout, and is not spent or moved here.</source>
        <translation>Zakat hanya untuk delapan asnaf, lewat penyaluran, dan tidak digunakan atau dipindahkan di sini.</translation>
    </message>
    <message>
        <source>The money of the %1 fund was given for its own purpose, and cannot be moved.</source>
        <translation>Uang dana %1 diberikan untuk tujuannya sendiri, dan tidak dapat dipindahkan.</translation>
    </message>
    <message>
        <source>Money is moved to another fund, and never to zakat.</source>
        <translation>Uang dipindahkan ke dana lain, dan tidak boleh ke zakat.</translation>
    </message>
    <message>
        <source>There is no movement %1.</source>
        <translation>Mutasi dana %1 tidak ada.</translation>
    </message>
    <message>
        <source>Movement %1 has been reversed, or is itself a reversal.</source>
        <translation>Mutasi dana %1 sudah dibalik, atau merupakan pembalikan.</translation>
    </message>
    <message>
        <source>This is one holder&apos;s id, and another&apos;s account. Write id: or account: before it.</source>
        <translation>Ini ID seorang pemilik, sekaligus rekening pemilik lain. Tulis id: atau account: di depannya.</translation>
    </message>
    <message>
        <source>The book has no holder with this id, and no account with this number.</source>
        <translation>Buku tidak memiliki pemilik dengan ID ini, maupun rekening dengan nomor ini.</translation>
    </message>
    <message>
        <source>Transfer between funds: %1</source>
        <translation>Transfer antardana: %1</translation>
    </message>
    <message>
        <source>Reversal of movement %1: %2</source>
        <translation>Pembalikan mutasi dana %1: %2</translation>
    </message>
    <message>
        <source>Paid to %1: %2</source>
        <translation>Dibayar kepada %1: %2</translation>
    </message>
    <message>
        <source>Return: %1</source>
        <translation>Imbal hasil: %1</translation>
    </message>
    <message>
        <source>Fund movement</source>
        <translation>Mutasi dana</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Price feed</source>
        <translation>Sumber harga</translation>
    </message>
    <message>
        <source>mail server</source>
        <translation>server email</translation>
    </message>
    <message>
        <source>SMS service</source>
        <translation>layanan SMS</translation>
    </message>
    <message>
        <source>card gateway</source>
        <translation>gateway kartu</translation>
    </message>
    <message>
        <source>The simulated %1 did not answer.</source>
        <translation>Simulasi %1 tidak menjawab.</translation>
    </message>
    <message>
        <source>The simulated price feed has no price in %1. It quotes in %2.</source>
        <translation>Sumber harga simulasi tidak memiliki harga dalam %1. Harganya tersedia dalam %2.</translation>
    </message>
    <message>
        <source>price feed</source>
        <translation>sumber harga</translation>
    </message>
    <message>
        <source>Write it as FIELD=HEADER, such as amount=Gross.</source>
        <translation>Tulis sebagai FIELD=HEADER, misalnya amount=Bruto.</translation>
    </message>
    <message>
        <source>This field is mapped twice.</source>
        <translation>Isian ini dipetakan dua kali.</translation>
    </message>
    <message>
        <source>Read as a bank&apos;s statement in %1.</source>
        <translation>Dibaca sebagai rekening koran berformat %1.</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>tab</translation>
    </message>
    <message>
        <source>Read from the sheet &quot;%1&quot;, with the decimal mark &quot;%2&quot; in its texts.</source>
        <translation>Dibaca dari lembar &quot;%1&quot;, dengan tanda desimal &quot;%2&quot; pada teksnya.</translation>
    </message>
    <message>
        <source>Read as %1, with the separator &quot;%2&quot; and the decimal mark &quot;%3&quot;.</source>
        <translation>Dibaca sebagai %1, dengan pemisah &quot;%2&quot; dan tanda desimal &quot;%3&quot;.</translation>
    </message>
    <message>
        <source>Dates are in the order %1.</source>
        <translation>Urutan tanggalnya %1.</translation>
    </message>
    <message>
        <source>%1 from &quot;%2&quot;</source>
        <translation>%1 dari &quot;%2&quot;</translation>
    </message>
    <message>
        <source>%1 Columns: %2.</source>
        <translation>%1 Kolom: %2.</translation>
    </message>
    <message>
        <source>Rows imported: %1 of %2.</source>
        <translation>Baris diimpor: %1 dari %2.</translation>
    </message>
    <message>
        <source>Total: %1.</source>
        <translation>Total: %1.</translation>
    </message>
    <message>
        <source>Already in the book: %1.</source>
        <translation>Sudah ada di buku: %1.</translation>
    </message>
    <message>
        <source>Skipped: %1.</source>
        <translation>Dilewati: %1.</translation>
    </message>
    <message>
        <source>Rejected: %1.</source>
        <translation>Ditolak: %1.</translation>
    </message>
    <message>
        <source>Waiting for the gateway: %1.</source>
        <translation>Menunggu gateway: %1.</translation>
    </message>
    <message>
        <source>No date column was found, so every row is dated today.</source>
        <translation>Kolom tanggal tidak ditemukan, jadi semua baris bertanggal hari ini.</translation>
    </message>
    <message>
        <source>Rows that are hidden or filtered out in the sheet, and read too: %1.</source>
        <translation>Baris yang tersembunyi atau tersaring di lembar, dan ikut dibaca: %1.</translation>
    </message>
    <message>
        <source>No currency column was found, so an amount that names none is in %1.</source>
        <translation>Kolom mata uang tidak ditemukan, jadi jumlah tanpa mata uang dianggap dalam %1.</translation>
    </message>
    <message>
        <source>The file of job %1 is gone. Put it back, import it from where it is now, or abandon the job.</source>
        <translation>Berkas pekerjaan %1 sudah tidak ada. Kembalikan, impor dari lokasinya sekarang, atau tinggalkan pekerjaan itu.</translation>
    </message>
    <message>
        <source>Reading the file</source>
        <translation>Membaca berkas</translation>
    </message>
    <message>
        <source>The file has changed since job %1 began, so it cannot be resumed. Put the first file back, or abandon the job and import this one.</source>
        <translation>Berkas telah berubah sejak pekerjaan %1 dimulai, jadi tidak dapat dilanjutkan. Kembalikan berkas semula, atau tinggalkan pekerjaan itu dan impor berkas ini.</translation>
    </message>
    <message>
        <source>The file has changed since it was previewed. Nothing was imported.</source>
        <translation>Berkas telah berubah sejak dipratinjau. Tidak ada yang diimpor.</translation>
    </message>
    <message>
        <source>Checking rows</source>
        <translation>Memeriksa baris</translation>
    </message>
    <message>
        <source>Importing rows</source>
        <translation>Mengimpor baris</translation>
    </message>
    <message>
        <source>This does not resume job %1, which had other contents of this file, or other options. Abandon that job if it is no longer wanted.</source>
        <translation>Ini tidak melanjutkan pekerjaan %1, yang memakai isi berkas atau opsi berbeda. Tinggalkan pekerjaan itu jika tidak diperlukan lagi.</translation>
    </message>
    <message>
        <source>Job %1 imported another file after job %2 began. Where both files have a figure for the same day, the rest of this one replaces it.</source>
        <translation>Pekerjaan %1 mengimpor berkas lain setelah pekerjaan %2 dimulai. Jika kedua berkas memuat angka untuk tanggal yang sama, sisa berkas ini menggantikannya.</translation>
    </message>
    <message>
        <source>%1 To go on all the same, import the file again. Otherwise abandon the job.</source>
        <translation>%1 Untuk tetap melanjutkan, impor lagi berkasnya. Jika tidak, tinggalkan pekerjaan itu.</translation>
    </message>
    <message>
        <source>%1 Rows imported before that: %2. Import the same file again, or resume job %3, to take the rest; no row is taken twice.</source>
        <translation>%1 Baris yang diimpor sebelum itu: %2. Impor lagi berkas yang sama, atau lanjutkan pekerjaan %3, untuk mengambil sisanya; tidak ada baris yang diambil dua kali.</translation>
    </message>
    <message>
        <source>Nothing more was imported, because of bad rows: %1 of %2.</source>
        <translation>Tidak ada lagi yang diimpor, karena baris salah: %1 dari %2.</translation>
    </message>
    <message>
        <source>Nothing was imported, because of bad rows: %1 of %2.</source>
        <translation>Tidak ada yang diimpor, karena baris salah: %1 dari %2.</translation>
    </message>
    <message>
        <source>Mend them, or import the rest with --skip-bad-rows.</source>
        <translation>Perbaiki, atau impor sisanya dengan --skip-bad-rows.</translation>
    </message>
    <message>
        <source>The skip limit is %1. Mend them, or raise it.</source>
        <translation>Batas baris yang dilewati adalah %1. Perbaiki, atau naikkan batasnya.</translation>
    </message>
    <message>
        <source>Only the first are listed; --rejects saves them all.</source>
        <translation>Hanya yang pertama ditampilkan; --rejects menyimpan semuanya.</translation>
    </message>
    <message>
        <source>Finding where it stopped</source>
        <translation>Mencari posisi terakhir</translation>
    </message>
    <message>
        <source>Job %1 is not an import.</source>
        <translation>Pekerjaan %1 bukan impor.</translation>
    </message>
    <message>
        <source>Job %1 has not ended. Let it finish, or abandon it, first.</source>
        <translation>Pekerjaan %1 belum berakhir. Biarkan selesai, atau tinggalkan, terlebih dahulu.</translation>
    </message>
    <message>
        <source>Job %1 has been undone already.</source>
        <translation>Pekerjaan %1 sudah diurungkan.</translation>
    </message>
    <message>
        <source>Job %1 added nothing to the book.</source>
        <translation>Pekerjaan %1 tidak menambahkan apa pun ke buku.</translation>
    </message>
    <message>
        <source>Later imports left out rows that the book had, perhaps from this one. Import the files of these jobs again afterwards: %1.</source>
        <translation>Impor sesudahnya melewati baris yang sudah ada di buku, mungkin dari impor ini. Setelah ini, impor lagi berkas pekerjaan berikut: %1.</translation>
    </message>
    <message>
        <source>This would overwrite the imported file or the book.</source>
        <translation>Ini akan menimpa berkas yang diimpor atau buku.</translation>
    </message>
    <message>
        <source>This is the book itself, not a file to import.</source>
        <translation>Ini buku itu sendiri, bukan berkas untuk diimpor.</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>Pilih berkas.</translation>
    </message>
    <message>
        <source>No mapping of %1 was saved under this name.</source>
        <translation>Tidak ada pemetaan %1 yang disimpan dengan nama ini.</translation>
    </message>
    <message>
        <source>There is none yet.</source>
        <translation>Belum ada satu pun.</translation>
    </message>
    <message>
        <source>There are: %1.</source>
        <translation>Yang ada: %1.</translation>
    </message>
    <message>
        <source>A book keeps at most %1 mappings. Forget one.</source>
        <translation>Buku menyimpan paling banyak %1 pemetaan. Hapus salah satunya.</translation>
    </message>
    <message>
        <source>There is no job %1.</source>
        <translation>Pekerjaan %1 tidak ada.</translation>
    </message>
    <message>
        <source>Job %1 was stopped.</source>
        <translation>Pekerjaan %1 dihentikan.</translation>
    </message>
    <message>
        <source>Job %1 has ended meanwhile, or would now be done in another way.</source>
        <translation>Pekerjaan %1 baru saja berakhir, atau kini akan dikerjakan dengan cara lain.</translation>
    </message>
    <message>
        <source>The same work is under way as job %1. Wait for it, or stop it.</source>
        <translation>Hal yang sama sedang berjalan sebagai pekerjaan %1. Tunggu, atau hentikan.</translation>
    </message>
    <message>
        <source>Job %1 was begun by another version of Diwan. Abandon it, and start again.</source>
        <translation>Pekerjaan %1 dimulai oleh versi Diwan yang lain. Tinggalkan, lalu mulai lagi.</translation>
    </message>
    <message>
        <source>Job %1 was taken over by another desk while this one was cut off.</source>
        <translation>Pekerjaan %1 diambil alih meja kerja lain saat meja ini terputus.</translation>
    </message>
    <message>
        <source>More rows are bad than the skip limit of %1 allows.</source>
        <translation>Baris yang salah melebihi batas %1 baris yang boleh dilewati.</translation>
    </message>
    <message>
        <source>Job %1 cannot be stopped: its status is %2.</source>
        <translation>Pekerjaan %1 tidak dapat dihentikan: statusnya %2.</translation>
    </message>
    <message>
        <source>Job %1 cannot be resumed: its status is %2.</source>
        <translation>Pekerjaan %1 tidak dapat dilanjutkan: statusnya %2.</translation>
    </message>
    <message>
        <source>Job %1 cannot be abandoned: its status is %2.</source>
        <translation>Pekerjaan %1 tidak dapat ditinggalkan: statusnya %2.</translation>
    </message>
    <message>
        <source>Job %1 can be resumed only by repeating its command.</source>
        <translation>Pekerjaan %1 hanya dapat dilanjutkan dengan mengulang perintahnya.</translation>
    </message>
    <message>
        <source>%1 (helping)</source>
        <translation>%1 (membantu)</translation>
    </message>
    <message>
        <source>The journal has no entry %1.</source>
        <translation>Entri %1 tidak ada di jurnal.</translation>
    </message>
    <message>
        <source>%1 no. %2</source>
        <translation>%1 no. %2</translation>
    </message>
    <message>
        <source>Journal entry %1 is out of balance by %2.</source>
        <translation>Entri jurnal %1 tidak seimbang sebesar %2.</translation>
    </message>
    <message>
        <source>The balance of %1 differs from its journal lines by %2.</source>
        <translation>Saldo %1 berselisih %2 dari baris jurnalnya.</translation>
    </message>
    <message>
        <source>The debits of %1 differ from its journal lines.</source>
        <translation>Debit %1 berbeda dari baris jurnalnya.</translation>
    </message>
    <message>
        <source>Journal entry %1 is dated %2, in a period that had been closed.</source>
        <translation>Entri jurnal %1 bertanggal %2, dalam periode yang sudah ditutup.</translation>
    </message>
    <message>
        <source>The ledger has %1 in %2, but its records come to %3.</source>
        <translation>Buku besar mencatat %1 di %2, tetapi catatannya berjumlah %3.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>Pilih salah satu dari: %1.</translation>
    </message>
    <message>
        <source>A statement is of an account or of a fund. Name one.</source>
        <translation>Laporan dibuat untuk akun atau dana. Sebutkan salah satunya.</translation>
    </message>
    <message>
        <source>A period can be closed only up to yesterday, %1.</source>
        <translation>Periode hanya dapat ditutup hingga kemarin, %1.</translation>
    </message>
    <message>
        <source>The period up to %1 is closed already.</source>
        <translation>Periode hingga %1 sudah ditutup.</translation>
    </message>
    <message>
        <source>The period up to %1 is closed. Date this %2 or later.</source>
        <translation>Periode hingga %1 sudah ditutup. Beri tanggal %2 atau sesudahnya.</translation>
    </message>
    <message>
        <source>The amount is too large: the book&apos;s totals in %1 would overflow.</source>
        <translation>Jumlahnya terlalu besar: total buku dalam %1 akan melampaui batas.</translation>
    </message>
    <message>
        <source>Money in</source>
        <translation>Uang masuk</translation>
    </message>
    <message>
        <source>Money out</source>
        <translation>Uang keluar</translation>
    </message>
    <message>
        <source>own money</source>
        <translation>uang lembaga</translation>
    </message>
    <message>
        <source>%1 fund</source>
        <translation>dana %1</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>Folder %1 tidak dapat dibuat.</translation>
    </message>
    <message>
        <source>Choose a folder for the statements, or send them by e-mail.</source>
        <translation>Pilih folder untuk laporan, atau kirim lewat email.</translation>
    </message>
    <message>
        <source>Not e-mailed: they have no address, or accept no e-mail.</source>
        <translation>Tidak dikirim: tidak punya alamat, atau tidak bersedia menerima email.</translation>
    </message>
    <message>
        <source>Make the statements</source>
        <translation>Buat laporan</translation>
    </message>
    <message>
        <source>The monitoring endpoints cannot use port %1: %2. Choose another.</source>
        <translation>Endpoint pemantauan tidak dapat memakai port %1: %2. Pilih yang lain.</translation>
    </message>
    <message>
        <source>Set DIWAN_MONITOR_TOKEN to a long random text instead.</source>
        <translation>Sebagai gantinya, isi DIWAN_MONITOR_TOKEN dengan teks acak yang panjang.</translation>
    </message>
    <message>
        <source>Open the dump, which shows where it is held. If this does not pass, save the dump for whoever supports Diwan, then close Diwan and open it again: it picks up what was under way.</source>
        <translation>Buka dump, yang menunjukkan tempatnya tertahan. Jika tidak berlalu, simpan dump untuk tim dukungan Diwan, lalu tutup dan buka lagi Diwan: yang sedang berjalan akan dilanjutkan.</translation>
    </message>
    <message>
        <source>“%1” has stalled</source>
        <translation>“%1” mandek</translation>
    </message>
    <message>
        <source>“%1” has finished nothing since %2.</source>
        <translation>“%1” tidak menyelesaikan apa pun sejak %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln tasks are in line.</source>
        <translation>
            <numerusform>%Ln tugas mengantre.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its workers are stuck, the longest for %1 in %2.</source>
        <translation>Pekerjanya macet, yang terlama selama %1 di %2.</translation>
    </message>
    <message>
        <source>What is already in the book is safe.</source>
        <translation>Yang sudah ada di buku tetap aman.</translation>
    </message>
    <message>
        <source>The task %1 has held a worker of “%2” since %3, running for %4 without an end.</source>
        <translation>Tugas %1 menahan pekerja “%2” sejak %3, berjalan selama %4 tanpa selesai.</translation>
    </message>
    <message>
        <source>The task %1 has held a worker of “%2” since %3, waiting for %4 without moving.</source>
        <translation>Tugas %1 menahan pekerja “%2” sejak %3, menunggu selama %4 tanpa bergerak.</translation>
    </message>
    <message>
        <source>The book cannot be written</source>
        <translation>Buku tidak dapat ditulisi</translation>
    </message>
    <message>
        <source>A task is stuck</source>
        <translation>Ada tugas yang macet</translation>
    </message>
    <message>
        <source>Workers held: %1 of %2.</source>
        <translation>Pekerja tertahan: %1 dari %2.</translation>
    </message>
    <message>
        <source>Nothing new is recorded meanwhile. Another Diwan process may be holding the book.</source>
        <translation>Selama itu tidak ada catatan baru. Proses Diwan lain mungkin sedang menahan buku.</translation>
    </message>
    <message>
        <source>Let any other Diwan on this book finish, or close it. If there is none, open the dump and save it for whoever supports Diwan.</source>
        <translation>Biarkan Diwan lain pada buku ini selesai, atau tutup. Jika tidak ada, buka dump dan simpan untuk tim dukungan Diwan.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln calls are waiting for “%1”.</source>
        <translation>
            <numerusform>%Ln panggilan menunggu “%1”.</numerusform>
        </translation>
    </message>
    <message>
        <source>Work is arriving faster than it is finished.</source>
        <translation>Tugas datang lebih cepat daripada penyelesaiannya.</translation>
    </message>
    <message>
        <source>“%1” is refusing work</source>
        <translation>“%1” menolak tugas</translation>
    </message>
    <message>
        <source>“%1” has had no room for some work since %2.</source>
        <translation>“%1” tidak dapat menampung sebagian tugas sejak %2.</translation>
    </message>
    <message>
        <source>Tasks refused: %1 just now, and %2 since the book was opened.</source>
        <translation>Tugas ditolak: %1 baru saja, dan %2 sejak buku dibuka.</translation>
    </message>
    <message>
        <source>Nothing is left half recorded.</source>
        <translation>Tidak ada yang tercatat setengah jalan.</translation>
    </message>
    <message>
        <source>Do not charge a pending card payment again: it may have been taken. When this has cleared, try again whatever else failed. If it comes back, raise the limits of “%1”.</source>
        <translation>Jangan tagih ulang pembayaran kartu yang tertunda: uangnya mungkin sudah ditarik. Setelah ini reda, coba lagi hal lain yang gagal. Jika terulang, naikkan batas “%1”.</translation>
    </message>
    <message>
        <source>It has %1 tasks in hand, and takes %2 at most.</source>
        <translation>Ada %1 tugas yang ditangani, dari paling banyak %2.</translation>
    </message>
    <message>
        <source>Tasks in line: %1, with room for %2.</source>
        <translation>Tugas yang antre: %1, dari kapasitas %2.</translation>
    </message>
    <message>
        <source>Its queue of %1 keeps filling. Tasks that their senders had to run just now: %2.</source>
        <translation>Antreannya yang berkapasitas %1 terus penuh. Tugas yang baru saja harus dijalankan pengirimnya: %2.</translation>
    </message>
    <message>
        <source>“%1” is nearly full</source>
        <translation>“%1” hampir penuh</translation>
    </message>
    <message>
        <source>“%1” has been nearly full since %2.</source>
        <translation>“%1” hampir penuh sejak %2.</translation>
    </message>
    <message>
        <source>Nothing is lost: when it is full, work only takes longer.</source>
        <translation>Tidak ada yang hilang: saat penuh, tugas hanya menjadi lebih lama.</translation>
    </message>
    <message>
        <source>Nothing that it has taken is lost, but at the limit new work is refused.</source>
        <translation>Yang sudah diterimanya tidak hilang, tetapi saat mencapai batas, tugas baru ditolak.</translation>
    </message>
    <message>
        <source>Let it catch up before you start an import or a run. If this comes often, raise the limits of “%1”.</source>
        <translation>Biarkan antrean terurai sebelum Anda memulai impor atau penetapan. Jika sering terjadi, naikkan batas “%1”.</translation>
    </message>
    <message>
        <source>The card gateway</source>
        <translation>Gateway kartu</translation>
    </message>
    <message>
        <source>The mail service</source>
        <translation>Layanan email</translation>
    </message>
    <message>
        <source>The SMS service</source>
        <translation>Layanan SMS</translation>
    </message>
    <message>
        <source>The price feed</source>
        <translation>Sumber harga</translation>
    </message>
    <message>
        <source>Zakat is assessed on the prices already in the book.</source>
        <translation>Zakat dinilai dengan harga yang sudah ada di buku.</translation>
    </message>
    <message>
        <source>Receipts are late, but each is kept in the book, and no money is affected.</source>
        <translation>Kuitansi terlambat, tetapi semuanya tersimpan di buku, dan tidak ada uang yang terdampak.</translation>
    </message>
    <message>
        <source>Each card payment is noted in the book before it is sent, so none is lost.</source>
        <translation>Setiap pembayaran kartu dicatat di buku sebelum dikirim, jadi tidak ada yang hilang.</translation>
    </message>
    <message>
        <source>No card payment is waiting.</source>
        <translation>Tidak ada pembayaran kartu yang menunggu.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln card payments are waiting; none is lost.</source>
        <translation>
            <numerusform>%Ln pembayaran kartu menunggu; tidak ada yang hilang.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is slow</source>
        <translation>%1 lambat</translation>
    </message>
    <message>
        <source>%1 has been slow since %2.</source>
        <translation>%1 lambat sejak %2.</translation>
    </message>
    <message>
        <source>Calls to it have taken up to %1.</source>
        <translation>Panggilan ke sana memakan waktu hingga %1.</translation>
    </message>
    <message>
        <source>Do not charge a card again: each payment is recorded when its answer comes. If this lasts, ask the gateway&apos;s provider.</source>
        <translation>Jangan tagih ulang kartu: setiap pembayaran dicatat saat jawabannya tiba. Jika berlanjut, hubungi penyedia gateway.</translation>
    </message>
    <message>
        <source>Nothing needs doing yet. If this lasts, ask the service&apos;s provider.</source>
        <translation>Belum ada yang perlu dilakukan. Jika berlanjut, hubungi penyedia layanan.</translation>
    </message>
    <message>
        <source>Also slow: %1, so the cause may be this computer or its connection.</source>
        <translation>Juga lambat: %1, jadi penyebabnya mungkin komputer ini atau koneksinya.</translation>
    </message>
    <message>
        <source>Diwan lets a few calls through, to see whether it is back.</source>
        <translation>Diwan meneruskan beberapa panggilan untuk melihat apakah layanan sudah pulih.</translation>
    </message>
    <message>
        <source>%1 % of its last calls were too slow, so Diwan rests it, and tries again in %2.</source>
        <translation>%1 % panggilan terakhirnya terlalu lambat, jadi Diwan menjedanya dan mencoba lagi dalam %2.</translation>
    </message>
    <message>
        <source>%1 % of its last calls failed, so Diwan rests it, and tries again in %2.</source>
        <translation>%1 % panggilan terakhirnya gagal, jadi Diwan menjedanya dan mencoba lagi dalam %2.</translation>
    </message>
    <message>
        <source>New ones are turned away, with no money taken.</source>
        <translation>Pembayaran baru ditolak, tanpa ada uang yang ditarik.</translation>
    </message>
    <message>
        <source>A new card may be charged, so go by its own result.</source>
        <translation>Kartu baru mungkin tertagih, jadi ikuti hasilnya masing-masing.</translation>
    </message>
    <message>
        <source>%1 is down</source>
        <translation>%1 mati</translation>
    </message>
    <message>
        <source>%1 has been down since %2.</source>
        <translation>%1 mati sejak %2.</translation>
    </message>
    <message>
        <source>Take cash or transfers meanwhile, and do not charge a waiting payment again. If this lasts, ask the gateway&apos;s provider.</source>
        <translation>Sementara ini terima tunai atau transfer, dan jangan tagih ulang pembayaran yang menunggu. Jika berlanjut, hubungi penyedia gateway.</translation>
    </message>
    <message>
        <source>If this lasts, check the connection, and ask the service&apos;s provider.</source>
        <translation>Jika berlanjut, periksa koneksi, dan hubungi penyedia layanan.</translation>
    </message>
    <message>
        <source>Diwan sends them again by itself. Resend them sooner once the service is back.</source>
        <translation>Diwan mengirim ulang secara otomatis. Anda dapat mengirim ulang lebih cepat setelah layanan pulih.</translation>
    </message>
    <message>
        <source>Diwan has stopped trying. See why they failed under Donations, Messages, and resend them.</source>
        <translation>Diwan berhenti mencoba. Lihat sebab kegagalannya di Donasi, Pesan, lalu kirim ulang.</translation>
    </message>
    <message>
        <source>Diwan will try %1 of them again by itself. See why the rest failed under Donations, Messages, and resend them.</source>
        <translation>Diwan akan mencoba lagi %1 di antaranya secara otomatis. Lihat sebab kegagalan sisanya di Donasi, Pesan, lalu kirim ulang.</translation>
    </message>
    <message>
        <source>Messages are failing</source>
        <translation>Pesan gagal terkirim</translation>
    </message>
    <message>
        <source>%1 is down.</source>
        <translation>%1 mati.</translation>
    </message>
    <message>
        <source>%1 has taken none of the latest.</source>
        <translation>%1 tidak menerima satu pun pesan terbaru.</translation>
    </message>
    <message>
        <source>E-mails and SMS have been failing since %1.</source>
        <translation>Email dan SMS gagal terkirim sejak %1.</translation>
    </message>
    <message>
        <source>E-mails have been failing since %1.</source>
        <translation>Email gagal terkirim sejak %1.</translation>
    </message>
    <message>
        <source>SMS have been failing since %1.</source>
        <translation>SMS gagal terkirim sejak %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln messages have not left; all are kept, and no money is affected.</source>
        <translation>
            <numerusform>%Ln pesan belum terkirim; semuanya tersimpan, dan tidak ada uang yang terdampak.</numerusform>
        </translation>
    </message>
    <message>
        <source>The book has had no %4 price in %1 since %2, and one is good for %3.</source>
        <translation>Buku tidak memiliki harga %4 dalam %1 sejak %2, padahal satu harga berlaku untuk %3.</translation>
    </message>
    <message>
        <source>its own day alone</source>
        <translation>hari itu saja</translation>
    </message>
    <message numerus="yes">
        <source>%Ln days</source>
        <translation>
            <numerusform>%Ln hari</numerusform>
        </translation>
    </message>
    <message>
        <source>The book has no %2 price in %1.</source>
        <translation>Buku tidak memiliki harga %2 dalam %1.</translation>
    </message>
    <message>
        <source>No recent %1 price</source>
        <translation>Tidak ada harga %1 terkini</translation>
    </message>
    <message>
        <source>Zakat cannot be assessed today on accounts in %1. What was assessed before stands.</source>
        <translation>Zakat atas rekening dalam %1 tidak dapat dinilai hari ini. Penilaian sebelumnya tetap berlaku.</translation>
    </message>
    <message>
        <source>Set today&apos;s price, or import a file of prices.</source>
        <translation>Atur harga hari ini, atau impor berkas harga.</translation>
    </message>
    <message>
        <source>The disk is nearly full</source>
        <translation>Disk hampir penuh</translation>
    </message>
    <message>
        <source>The book&apos;s disk has been short of room since %1: %2 MB are left in %3. When it is full, nothing more can be recorded. What is already in the book is safe.</source>
        <translation>Disk buku kekurangan ruang sejak %1: tersisa %2 MB di %3. Jika penuh, tidak ada lagi yang dapat dicatat. Yang sudah ada di buku tetap aman.</translation>
    </message>
    <message>
        <source>Move or delete other files on that disk. Leave the book, and the files beside it whose names begin like it.</source>
        <translation>Pindahkan atau hapus berkas lain di disk itu. Biarkan buku, serta berkas di sebelahnya yang awal namanya sama.</translation>
    </message>
    <message>
        <source>History is not being kept</source>
        <translation>Riwayat tidak tersimpan</translation>
    </message>
    <message>
        <source>Charts, alerts and dumps have not been saved since %1.</source>
        <translation>Grafik, peringatan, dan dump tidak tersimpan sejak %1.</translation>
    </message>
    <message>
        <source>The book and its money are not affected.</source>
        <translation>Buku dan uangnya tidak terdampak.</translation>
    </message>
    <message>
        <source>See that the book&apos;s folder has room and can be written. If the file is damaged, close Diwan, move that one file away, and open the book again.</source>
        <translation>Pastikan folder buku memiliki ruang dan dapat ditulisi. Jika berkasnya rusak, tutup Diwan, pindahkan berkas itu saja, lalu buka lagi buku.</translation>
    </message>
    <message>
        <source>The window froze</source>
        <translation>Jendela membeku</translation>
    </message>
    <message>
        <source>The window stopped answering at %1, for %2 or more, because something held its thread. Payments and jobs do not depend on it.</source>
        <translation>Jendela berhenti merespons pada %1, selama %2 atau lebih, karena ada yang menahan thread-nya. Pembayaran dan pekerjaan tidak bergantung padanya.</translation>
    </message>
    <message>
        <source>If it happens again, open the dump, which shows what held the window, and save it for whoever supports Diwan.</source>
        <translation>Jika terulang, buka dump, yang menunjukkan apa yang menahan jendela, dan simpan untuk tim dukungan Diwan.</translation>
    </message>
    <message>
        <source>Silent for %1 s</source>
        <translation>Diam selama %1 dtk</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Perintah</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsol</translation>
    </message>
    <message>
        <source>Worker</source>
        <translation>Pekerja</translation>
    </message>
    <message>
        <source>Diwan crashed: a thread ran out of stack.</source>
        <translation>Diwan crash: sebuah thread kehabisan stack.</translation>
    </message>
    <message>
        <source>Diwan crashed: it used memory that was not its own.</source>
        <translation>Diwan crash: memakai memori yang bukan miliknya.</translation>
    </message>
    <message>
        <source>Diwan crashed: it met a fault that it could not go on from.</source>
        <translation>Diwan crash: mengalami kesalahan yang tidak dapat diatasi.</translation>
    </message>
    <message>
        <source>Dump %1 is damaged, and cannot be read.</source>
        <translation>Dump %1 rusak, dan tidak dapat dibaca.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Berjalan</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Siaga</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>Tak menjawab</translation>
    </message>
    <message>
        <source>Crashed</source>
        <translation>Crash</translation>
    </message>
    <message>
        <source>A crash cannot be compared. Choose two dumps.</source>
        <translation>Crash tidak dapat dibandingkan. Pilih dua dump.</translation>
    </message>
    <message>
        <source>These dumps come from different runs of Diwan, so they share no task.</source>
        <translation>Kedua dump ini berasal dari sesi Diwan yang berbeda, jadi tidak ada tugas yang sama.</translation>
    </message>
    <message>
        <source>A dump cannot be compared with itself. Choose another.</source>
        <translation>Dump tidak dapat dibandingkan dengan dirinya sendiri. Pilih yang lain.</translation>
    </message>
    <message>
        <source>Taken by the operator.</source>
        <translation>Diambil oleh operator.</translation>
    </message>
    <message>
        <source>No dump or crash is kept as %1. The oldest make way for new ones.</source>
        <translation>Tidak ada dump atau crash yang tersimpan sebagai %1. Yang terlama digantikan yang baru.</translation>
    </message>
    <message>
        <source>It was completed.</source>
        <translation>Telah selesai.</translation>
    </message>
    <message>
        <source>It failed.</source>
        <translation>Gagal.</translation>
    </message>
    <message>
        <source>It was stopped.</source>
        <translation>Dihentikan.</translation>
    </message>
    <message>
        <source>Diwan opened the book</source>
        <translation>Diwan membuka buku</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>dan %1 lagi</translation>
    </message>
    <message>
        <source>Settings were changed</source>
        <translation>Pengaturan diubah</translation>
    </message>
    <message>
        <source>It is some other file.</source>
        <translation>Ini berkas jenis lain.</translation>
    </message>
    <message>
        <source>No history can be kept in %1. %2</source>
        <translation>Riwayat tidak dapat disimpan di %1. %2</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Sibuk</translation>
    </message>
    <message>
        <source>Backed up</source>
        <translation>Menumpuk</translation>
    </message>
    <message>
        <source>Refusing work</source>
        <translation>Menolak tugas</translation>
    </message>
    <message>
        <source>Waiting work holds no thread</source>
        <translation>Tugas yang menunggu tidak menahan thread</translation>
    </message>
    <message>
        <source>I/O and CPU pools are separate</source>
        <translation>Pool I/O dan CPU terpisah</translation>
    </message>
    <message>
        <source>Nothing runs on Qt&apos;s global pool</source>
        <translation>Tidak ada yang berjalan di pool global Qt</translation>
    </message>
    <message>
        <source>Threads are named</source>
        <translation>Thread diberi nama</translation>
    </message>
    <message>
        <source>Queues are bounded, with a policy</source>
        <translation>Antrean dibatasi, dengan kebijakan</translation>
    </message>
    <message>
        <source>Shutdown drains</source>
        <translation>Penutupan menuntaskan tugas</translation>
    </message>
    <message>
        <source>Caches are bounded</source>
        <translation>Cache dibatasi</translation>
    </message>
    <message>
        <source>Gauges are registered</source>
        <translation>Pengukur terdaftar</translation>
    </message>
    <message>
        <source>The error handler is installed</source>
        <translation>Penangan kesalahan terpasang</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Dan %1 lagi.</translation>
    </message>
    <message>
        <source>“%1” may hold %2, so memory could run out first. Set it to %3 or less.</source>
        <translation>“%1” dapat menampung %2, sehingga memori bisa habis lebih dahulu. Atur menjadi %3 atau kurang.</translation>
    </message>
    <message>
        <source>“%1” (%2)</source>
        <translation>“%1” (%2)</translation>
    </message>
    <message>
        <source>When “%1” is full it drops work, with no error.</source>
        <translation>Saat penuh, “%1” membuang tugas tanpa pesan kesalahan.</translation>
    </message>
    <message>
        <source>When full, these refuse new work: %1.</source>
        <translation>Saat penuh, ini menolak tugas baru: %1.</translation>
    </message>
    <message>
        <source>These have its sender run it: %1.</source>
        <translation>Ini menyuruh pengirim menjalankannya: %1.</translation>
    </message>
    <message>
        <source>“%1” has only %2 to finish its work when Diwan closes.</source>
        <translation>“%1” hanya punya waktu %2 untuk menyelesaikan tugasnya saat Diwan ditutup.</translation>
    </message>
    <message>
        <source>A trial executor finished only %1 of %2 tasks as it shut down.</source>
        <translation>Eksekutor uji hanya menyelesaikan %1 dari %2 tugas saat dimatikan.</translation>
    </message>
    <message>
        <source>Each executor has %1 or more to finish. A trial executor was given %2 tasks and shut down at once, and finished them all.</source>
        <translation>Setiap eksekutor punya waktu %1 atau lebih untuk selesai. Eksekutor uji diberi %2 tugas lalu langsung dimatikan, dan menyelesaikan semuanya.</translation>
    </message>
    <message>
        <source>“%1” holds %2, and has room for %3.</source>
        <translation>“%1” berisi %2, dari kapasitas %3.</translation>
    </message>
    <message>
        <source>There are no caches.</source>
        <translation>Tidak ada cache.</translation>
    </message>
    <message>
        <source>“%1” has no gauge %2.</source>
        <translation>“%1” tidak memiliki pengukur %2.</translation>
    </message>
    <message>
        <source>Pool size, active, queued and suspended are there for each of the %1 executors, among the %2 meters that the endpoints give.</source>
        <translation>Ukuran pool, aktif, antre, dan ditangguhkan tersedia untuk masing-masing dari %1 eksekutor, di antara %2 metrik yang diberikan endpoint.</translation>
    </message>
    <message>
        <source>An error that nobody awaits in “%1” would not reach the audit log.</source>
        <translation>Kesalahan yang tidak ditunggu siapa pun di “%1” tidak akan sampai ke log audit.</translation>
    </message>
    <message>
        <source>Each of the %1 executors has a handler for errors that nobody awaits.</source>
        <translation>Masing-masing dari %1 eksekutor memiliki penangan untuk kesalahan yang tidak ditunggu siapa pun.</translation>
    </message>
    <message>
        <source>The task %1 is waiting, and keeps the thread %2 of “%3” meanwhile.</source>
        <translation>Tugas %1 sedang menunggu, sambil menahan thread %2 milik “%3”.</translation>
    </message>
    <message>
        <source>The task %1 waits in “%2”, which is for work that never waits.</source>
        <translation>Tugas %1 menunggu di “%2”, yang diperuntukkan bagi tugas yang tidak pernah menunggu.</translation>
    </message>
    <message>
        <source>“%1” started only %2 of %3 trial tasks within %4: its threads are held, or it is full.</source>
        <translation>“%1” hanya memulai %2 dari %3 tugas uji dalam %4: thread-nya tertahan, atau sudah penuh.</translation>
    </message>
    <message>
        <source>%1 trial tasks waited at once on at most %2 threads. No task sleeps on a thread, and none waits in “%3”.</source>
        <translation>%1 tugas uji menunggu bersamaan pada paling banyak %2 thread. Tidak ada tugas yang tidur di thread, dan tidak ada yang menunggu di “%3”.</translation>
    </message>
    <message>
        <source>When “%1” is full, its work runs on any sender&apos;s thread, even one for CPU.</source>
        <translation>Saat “%1” penuh, tugasnya berjalan di thread pengirim mana pun, termasuk thread untuk CPU.</translation>
    </message>
    <message>
        <source>The thread %1 of “%2” is also in the pool for CPU.</source>
        <translation>Thread %1 milik “%2” juga ada di pool untuk CPU.</translation>
    </message>
    <message>
        <source>Threads for I/O: %1. For CPU: %2 now, and %3 at most. None is in both, and I/O is never handed to a sender&apos;s thread.</source>
        <translation>Thread untuk I/O: %1. Untuk CPU: %2 saat ini, dan paling banyak %3. Tidak ada yang berada di keduanya, dan I/O tidak pernah diserahkan ke thread pengirim.</translation>
    </message>
    <message>
        <source>Work is running on it now, where no chart or limit sees it.</source>
        <translation>Ada tugas yang berjalan di sana, di luar pantauan grafik dan batas.</translation>
    </message>
    <message>
        <source>Work has run on it. Threads that it has started: %1.</source>
        <translation>Pernah ada tugas yang berjalan di sana. Thread yang dimulainya: %1.</translation>
    </message>
    <message>
        <source>It has no work now. This system does not show whether it has had any.</source>
        <translation>Saat ini tidak ada tugas. Sistem ini tidak menunjukkan apakah pernah ada.</translation>
    </message>
    <message>
        <source>It has no work now. Qt itself borrows it to paint the window, so earlier use tells nothing here.</source>
        <translation>Saat ini tidak ada tugas. Qt sendiri meminjamnya untuk menggambar jendela, jadi pemakaian sebelumnya tidak berarti apa-apa.</translation>
    </message>
    <message>
        <source>It has no work now, and has never started a thread.</source>
        <translation>Saat ini tidak ada tugas, dan belum pernah memulai thread.</translation>
    </message>
    <message>
        <source>Thread %1 has no name of its own, and shows as “%2”.</source>
        <translation>Thread %1 tidak memiliki nama sendiri, dan tampil sebagai “%2”.</translation>
    </message>
    <message>
        <source>This system does not list a process&apos;s threads, so none was looked at.</source>
        <translation>Sistem ini tidak mendaftar thread suatu proses, jadi tidak ada yang diperiksa.</translation>
    </message>
    <message>
        <source>The system lists %1 threads. None has a default or a borrowed name.</source>
        <translation>Sistem mendaftar %1 thread. Tidak ada yang memakai nama bawaan atau pinjaman.</translation>
    </message>
    <message>
        <source>The book has no receipt %1.</source>
        <translation>Kuitansi %1 tidak ada di buku.</translation>
    </message>
    <message>
        <source>No audit entry vouches for this record. Check the book.</source>
        <translation>Tidak ada entri audit yang mendukung catatan ini. Periksa buku.</translation>
    </message>
    <message>
        <source>A trace is named by 16 hexadecimal digits, as the audit log shows them.</source>
        <translation>Jejak dinamai dengan 16 digit heksadesimal, seperti yang tampil di log audit.</translation>
    </message>
    <message>
        <source>Its record in %1 is damaged.</source>
        <translation>Catatannya di %1 rusak.</translation>
    </message>
    <message>
        <source>Diwan keeps the steps of the latest calls, and of the latest slow and failed ones. Those of a call that another program is still making appear when it ends.</source>
        <translation>Diwan menyimpan langkah panggilan terbaru, serta panggilan lambat dan gagal terbaru. Langkah panggilan yang masih dilakukan program lain tampil setelah panggilan itu berakhir.</translation>
    </message>
    <message>
        <source>Attempt %1</source>
        <translation>Percobaan %1</translation>
    </message>
    <message>
        <source>Go through the rows</source>
        <translation>Telusuri baris</translation>
    </message>
    <message>
        <source>%1, and %2 more like it</source>
        <translation>%1, dan %2 lagi yang serupa</translation>
    </message>
    <message>
        <source>These %1 are not kept one by one.</source>
        <translation>Sebanyak %1 ini tidak disimpan satu per satu.</translation>
    </message>
    <message>
        <source>A call to an outside service, with all its attempts.</source>
        <translation>Panggilan ke layanan luar, dengan semua percobaannya.</translation>
    </message>
    <message>
        <source>The service takes only so many calls at once, or in a second.</source>
        <translation>Layanan membatasi jumlah panggilan sekaligus, atau per detik.</translation>
    </message>
    <message>
        <source>The attempt before it failed.</source>
        <translation>Percobaan sebelumnya gagal.</translation>
    </message>
    <message>
        <source>Under way on the %1 executor.</source>
        <translation>Sedang berjalan di eksekutor %1.</translation>
    </message>
    <message>
        <source>In the queue of the %1 executor.</source>
        <translation>Di antrean eksekutor %1.</translation>
    </message>
    <message>
        <source>%1 in the writer&apos;s queue, %2 writing, %3 until it was safe on the disk.</source>
        <translation>%1 di antrean penulis, %2 menulis, %3 hingga aman di disk.</translation>
    </message>
    <message>
        <source>On the %1 executor: %2 in the queue, %3 on a thread, %4 waiting.</source>
        <translation>Di eksekutor %1: %2 di antrean, %3 di thread, %4 menunggu.</translation>
    </message>
    <message>
        <source>This trace was too long to keep whole. Steps left out: %1; log lines: %2.</source>
        <translation>Jejak ini terlalu panjang untuk disimpan utuh. Langkah yang tidak disimpan: %1; baris log: %2.</translation>
    </message>
    <message>
        <source>Its name was not found. Check the address and the network.</source>
        <translation>Namanya tidak ditemukan. Periksa alamat dan jaringan.</translation>
    </message>
    <message>
        <source>It could not be reached.</source>
        <translation>Tidak dapat dihubungi.</translation>
    </message>
    <message>
        <source>Its certificate is not trusted, or is for another name.</source>
        <translation>Sertifikatnya tidak dipercaya, atau untuk nama lain.</translation>
    </message>
    <message>
        <source>The file of trusted certificates cannot be read.</source>
        <translation>Berkas sertifikat tepercaya tidak dapat dibaca.</translation>
    </message>
    <message>
        <source>It does not offer TLS, and nothing is sent without it.</source>
        <translation>TLS tidak tersedia, dan tidak ada yang dikirim tanpa TLS.</translation>
    </message>
    <message>
        <source>It must be reached over TLS.</source>
        <translation>Harus dihubungi lewat TLS.</translation>
    </message>
    <message>
        <source>It did not accept the user name and password.</source>
        <translation>Nama pengguna dan kata sandi tidak diterima.</translation>
    </message>
    <message>
        <source>Its answer was too long.</source>
        <translation>Jawabannya terlalu panjang.</translation>
    </message>
    <message>
        <source>The connection failed: %1.</source>
        <translation>Koneksi gagal: %1.</translation>
    </message>
    <message>
        <source>A line break cannot be sent in a header or an address.</source>
        <translation>Pemisah baris tidak dapat dikirim dalam header atau alamat.</translation>
    </message>
    <message>
        <source>Notice %1 is %2. Only one that is failed or unknown is sent again.</source>
        <translation>Notifikasi %1 berstatus %2. Hanya yang gagal atau tidak diketahui yang dikirim ulang.</translation>
    </message>
    <message>
        <source>This is a demonstration: no real money moved.</source>
        <translation>Ini demonstrasi: tidak ada uang sungguhan yang berpindah.</translation>
    </message>
    <message>
        <source>Diwan stopped while sending this, so it may or may not have left.</source>
        <translation>Diwan berhenti saat mengirim ini, jadi belum pasti sudah terkirim.</translation>
    </message>
    <message>
        <source>[Demo] %1</source>
        <translation>[Demo] %1</translation>
    </message>
    <message>
        <source>friend</source>
        <translation>Bapak/Ibu</translation>
    </message>
    <message>
        <source>Request %1 has been changed from outside Diwan.</source>
        <translation>Pengajuan %1 telah diubah dari luar Diwan.</translation>
    </message>
    <message>
        <source>Request %1 was already %2 by %3.</source>
        <translation>Pengajuan %1 sudah %2 oleh %3.</translation>
    </message>
    <message>
        <source>The key %1 belongs to request %2, which has other contents and is waiting for approval.</source>
        <translation>Kunci %1 milik pengajuan %2, yang isinya berbeda dan sedang menunggu persetujuan.</translation>
    </message>
    <message>
        <source>%1 requests are waiting for approval already.</source>
        <translation>Sudah ada %1 pengajuan yang menunggu persetujuan.</translation>
    </message>
    <message>
        <source>There is no request %1.</source>
        <translation>Pengajuan %1 tidak ada.</translation>
    </message>
    <message>
        <source>It was for %1, and would now be for %2.</source>
        <translation>Semula sebesar %1, dan kini akan menjadi %2.</translation>
    </message>
    <message>
        <source>What it depends on has changed since it was asked for.</source>
        <translation>Data yang mendasarinya telah berubah sejak diajukan.</translation>
    </message>
    <message>
        <source>Access denied: %1 may no longer approve.</source>
        <translation>Akses ditolak: %1 tidak lagi berwenang menyetujui.</translation>
    </message>
    <message>
        <source>Request %1 was not carried out. %2 Reject it, so that it can be asked for again.</source>
        <translation>Pengajuan %1 tidak dilaksanakan. %2 Tolak, agar dapat diajukan lagi.</translation>
    </message>
    <message>
        <source>The same was done when it needed no approval.</source>
        <translation>Hal yang sama sudah dilakukan saat belum perlu persetujuan.</translation>
    </message>
    <message>
        <source>This needs a second operator&apos;s approval.</source>
        <translation>Ini memerlukan persetujuan operator kedua.</translation>
    </message>
    <message>
        <source>The work was cancelled.</source>
        <translation>Pekerjaan dibatalkan.</translation>
    </message>
    <message>
        <source>The very same is waiting already, as request %1. If you mean a second one, give it another note or key.</source>
        <translation>Hal yang persis sama sudah menunggu, sebagai pengajuan %1. Jika Anda memang bermaksud membuat yang kedua, beri catatan atau kunci lain.</translation>
    </message>
    <message>
        <source>This is now request %1, and waits for another operator&apos;s approval. Nothing is done until then.</source>
        <translation>Ini kini menjadi pengajuan %1, dan menunggu persetujuan operator lain. Tidak ada yang dilakukan sebelum itu.</translation>
    </message>
    <message>
        <source>This version of Diwan cannot carry out %1.</source>
        <translation>Versi Diwan ini tidak dapat melaksanakan %1.</translation>
    </message>
    <message>
        <source>The book has no operator named %1.</source>
        <translation>Buku tidak memiliki operator bernama %1.</translation>
    </message>
    <message>
        <source>%1 is the last administrator. Appoint another first.</source>
        <translation>%1 adalah administrator terakhir. Tunjuk dahulu yang lain.</translation>
    </message>
    <message>
        <source>Set a password of your own first. Without one, anybody could act as you.</source>
        <translation>Atur dahulu kata sandi Anda sendiri. Tanpanya, siapa pun dapat bertindak sebagai Anda.</translation>
    </message>
    <message>
        <source>The book already has an operator of this name.</source>
        <translation>Buku sudah memiliki operator dengan nama ini.</translation>
    </message>
    <message>
        <source>A book has at most %1 operators.</source>
        <translation>Buku memuat paling banyak %1 operator.</translation>
    </message>
    <message>
        <source>Your own password is changed with the current one, and not reset.</source>
        <translation>Kata sandi Anda sendiri diubah dengan kata sandi saat ini, bukan direset.</translation>
    </message>
    <message>
        <source>Access denied: this book needs an operator&apos;s name and password.</source>
        <translation>Akses ditolak: buku ini memerlukan nama dan kata sandi operator.</translation>
    </message>
    <message>
        <source>Choose one that differs from the current password.</source>
        <translation>Pilih yang berbeda dari kata sandi saat ini.</translation>
    </message>
    <message>
        <source>Access denied: the password of %1 has changed meanwhile.</source>
        <translation>Akses ditolak: kata sandi %1 baru saja berubah.</translation>
    </message>
    <message>
        <source>The name or the recovery code is wrong. A code works only once.</source>
        <translation>Nama atau kode pemulihan salah. Kode hanya berlaku sekali.</translation>
    </message>
    <message>
        <source>A record refers to one that is missing.</source>
        <translation>Ada catatan yang merujuk ke catatan yang hilang.</translation>
    </message>
    <message>
        <source>There is no checkpoint to hold to the key.</source>
        <translation>Tidak ada checkpoint untuk diperiksa dengan kunci itu.</translation>
    </message>
    <message>
        <source>The checkpoint of entry %1 was signed with another key, %2.</source>
        <translation>Checkpoint entri %1 ditandatangani dengan kunci lain, %2.</translation>
    </message>
    <message>
        <source>%1 is part of the book, and holds no checkpoint.</source>
        <translation>%1 adalah bagian dari buku, dan tidak berisi checkpoint.</translation>
    </message>
    <message>
        <source>The book agrees with this computer&apos;s checkpoints.</source>
        <translation>Buku sesuai dengan checkpoint di komputer ini.</translation>
    </message>
    <message>
        <source>There is no cache %1.</source>
        <translation>Cache %1 tidak ada.</translation>
    </message>
    <message>
        <source>There is no outside service %1.</source>
        <translation>Layanan luar %1 tidak ada.</translation>
    </message>
    <message>
        <source>Donor %1 is known by these very details. Merge the two.</source>
        <translation>Donatur %1 memiliki data yang persis sama. Gabungkan keduanya.</translation>
    </message>
    <message>
        <source>Collected: %1, for %2.</source>
        <translation>Tertagih: %1, senilai %2.</translation>
    </message>
    <message>
        <source>Declined: %1.</source>
        <translation>Ditolak: %1.</translation>
    </message>
    <message>
        <source>Awaiting the gateway: %1.</source>
        <translation>Menunggu gateway: %1.</translation>
    </message>
    <message>
        <source>Not charged, and to be tried again: %1.</source>
        <translation>Tidak tertagih, dan akan dicoba lagi: %1.</translation>
    </message>
    <message>
        <source>Nothing was due.</source>
        <translation>Tidak ada yang jatuh tempo.</translation>
    </message>
    <message>
        <source>The gateway made this refund of %1 after the backup that was restored.</source>
        <translation>Gateway melakukan pengembalian atas %1 ini setelah cadangan yang dipulihkan dibuat.</translation>
    </message>
    <message>
        <source>The gateway made this charge, %1, after the backup that was restored.</source>
        <translation>Gateway melakukan penagihan ini, %1, setelah cadangan yang dipulihkan dibuat.</translation>
    </message>
    <message>
        <source>The book was restored, and the gateway has yet to say what it took since the backup.</source>
        <translation>Buku telah dipulihkan, dan gateway belum melaporkan yang ditariknya sejak pencadangan.</translation>
    </message>
    <message>
        <source>Payment %1 from this card was found after a restore, and is still in suspense.</source>
        <translation>Pembayaran %1 dari kartu ini ditemukan setelah pemulihan, dan masih di penampungan.</translation>
    </message>
    <message>
        <source>Its money was already booked or returned, as payment %1.</source>
        <translation>Uangnya sudah dibukukan atau diretur, sebagai pembayaran %1.</translation>
    </message>
    <message>
        <source>Its money is being returned, as payment %1.</source>
        <translation>Uangnya sedang diretur, sebagai pembayaran %1.</translation>
    </message>
    <message>
        <source>There is no card payment %1.</source>
        <translation>Pembayaran kartu %1 tidak ada.</translation>
    </message>
    <message>
        <source>The pending card payments in %1 differ from what the ledger has reserved for them.</source>
        <translation>Pembayaran kartu tertunda dalam %1 berbeda dari yang dicadangkan buku besar untuknya.</translation>
    </message>
    <message>
        <source>This book is not a sandbox, so it has no simulated gateway.</source>
        <translation>Buku ini bukan sandbox, jadi tidak memiliki gateway simulasi.</translation>
    </message>
    <message>
        <source>A card is given only with a payment by card.</source>
        <translation>Kartu hanya diisi untuk pembayaran lewat kartu.</translation>
    </message>
    <message>
        <source>This book has no card gateway set up. It can record cash and transfers.</source>
        <translation>Gateway kartu belum disiapkan di buku ini. Buku dapat mencatat tunai dan transfer.</translation>
    </message>
    <message>
        <source>The gateway has no record of it. If it has none a day after it began, it is given up.</source>
        <translation>Gateway tidak memiliki catatannya. Jika tetap tidak ada sehari setelah dimulai, pembayaran dianggap batal.</translation>
    </message>
    <message>
        <source>The gateway is still processing it, as %1.</source>
        <translation>Gateway masih memprosesnya, sebagai %1.</translation>
    </message>
    <message>
        <source>Its purpose, %1, is not known.</source>
        <translation>Tujuannya, %1, tidak dikenal.</translation>
    </message>
    <message>
        <source>Card payments that are still pending: %1. %2</source>
        <translation>Pembayaran kartu yang masih tertunda: %1. %2</translation>
    </message>
    <message>
        <source>The key %1 was already used for a request with other contents.</source>
        <translation>Kunci %1 sudah dipakai untuk permintaan dengan isi berbeda.</translation>
    </message>
    <message>
        <source>A key cannot hold control characters, or spaces at its ends or in a row.</source>
        <translation>Kunci tidak boleh memuat karakter kontrol, atau spasi di ujung maupun berturut-turut.</translation>
    </message>
    <message>
        <source>The gateway did not make the refund. No money moved. %1</source>
        <translation>Gateway tidak melakukan pengembalian. Tidak ada uang yang berpindah. %1</translation>
    </message>
    <message>
        <source>The card was refunded, but that could not be recorded against its payment, and is held in suspense. %1</source>
        <translation>Uang telah dikembalikan ke kartu, tetapi tidak dapat dicatat pada pembayarannya, dan ditahan di penampungan. %1</translation>
    </message>
    <message>
        <source>The refund is not confirmed yet. Do not make it again: Diwan will ask the gateway, and record what it did.</source>
        <translation>Pengembalian belum terkonfirmasi. Jangan ulangi: Diwan akan bertanya ke gateway, dan mencatat hasilnya.</translation>
    </message>
    <message>
        <source>Another process had given the payment up.</source>
        <translation>Proses lain telah menganggap pembayaran ini batal.</translation>
    </message>
    <message>
        <source>The card was declined. No money was taken. %1</source>
        <translation>Kartu ditolak. Tidak ada uang yang ditarik. %1</translation>
    </message>
    <message>
        <source>No money was taken. %1</source>
        <translation>Tidak ada uang yang ditarik. %1</translation>
    </message>
    <message>
        <source>The charge did not reach the card gateway. No money was taken, so it is safe to try again.</source>
        <translation>Penagihan tidak sampai ke gateway kartu. Tidak ada uang yang ditarik, jadi aman untuk dicoba lagi.</translation>
    </message>
    <message>
        <source>The card was charged, but the money could not be applied, and is held in suspense. %1</source>
        <translation>Kartu telah ditagih, tetapi uangnya tidak dapat dialokasikan, dan ditahan di penampungan. %1</translation>
    </message>
    <message>
        <source>The card was charged, and the money has been returned to it.</source>
        <translation>Kartu telah ditagih, dan uangnya sudah diretur ke kartu.</translation>
    </message>
    <message>
        <source>It is not known yet whether the card was charged. Do not charge it again: Diwan will ask the gateway, and record what it took.</source>
        <translation>Belum diketahui apakah kartu tertagih. Jangan tagih ulang: Diwan akan bertanya ke gateway, dan mencatat yang ditariknya.</translation>
    </message>
    <message>
        <source>Card payment %1, found after a restore</source>
        <translation>Pembayaran kartu %1, ditemukan setelah pemulihan</translation>
    </message>
    <message>
        <source>Card payment %1 returned from suspense</source>
        <translation>Pembayaran kartu %1 diretur dari penampungan</translation>
    </message>
    <message>
        <source>Card payment %1 held in suspense</source>
        <translation>Pembayaran kartu %1 ditahan di penampungan</translation>
    </message>
    <message>
        <source>Card payment</source>
        <translation>Pembayaran kartu</translation>
    </message>
    <message>
        <source>The status of payment %1 is %2, and not %3.</source>
        <translation>Status pembayaran %1 adalah %2, bukan %3.</translation>
    </message>
    <message>
        <source>The gateway has this payment as %1, and may yet complete it. To stop it, cancel it there.</source>
        <translation>Gateway mencatat pembayaran ini sebagai %1, dan mungkin masih akan menyelesaikannya. Untuk menghentikannya, batalkan di sana.</translation>
    </message>
    <message>
        <source>That is the gateway&apos;s id of payment %1.</source>
        <translation>Itu ID gateway untuk pembayaran %1.</translation>
    </message>
    <message>
        <source>Give the gateway&apos;s id of the payment, such as pi_….</source>
        <translation>Isi ID pembayaran di gateway, misalnya pi_….</translation>
    </message>
    <message>
        <source>Diwan is asking the gateway about it now. Try again shortly.</source>
        <translation>Diwan sedang menanyakannya ke gateway. Coba lagi sebentar lagi.</translation>
    </message>
    <message>
        <source>Payment %1 is a refund, so there is nothing to return.</source>
        <translation>Pembayaran %1 adalah pengembalian, jadi tidak ada yang perlu diretur.</translation>
    </message>
    <message>
        <source>maximumSize is a whole number from 0 to %1.</source>
        <translation>maximumSize adalah bilangan bulat dari 0 sampai %1.</translation>
    </message>
    <message>
        <source>recordStats takes no value: write it alone, or leave it out.</source>
        <translation>recordStats tidak menerima nilai: tulis sendirian, atau hilangkan.</translation>
    </message>
    <message>
        <source>A cache has no option &quot;%1&quot;. It has maximumSize, expireAfterWrite, expireAfterAccess, refreshAfterWrite and recordStats.</source>
        <translation>Cache tidak memiliki opsi &quot;%1&quot;. Yang ada: maximumSize, expireAfterWrite, expireAfterAccess, refreshAfterWrite, dan recordStats.</translation>
    </message>
    <message>
        <source>%1 needs a value, after an equals sign.</source>
        <translation>%1 memerlukan nilai, setelah tanda sama dengan.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 diberikan dua kali.</translation>
    </message>
    <message>
        <source>refreshAfterWrite must be more than 0. Leave it out for no refresh.</source>
        <translation>refreshAfterWrite harus lebih dari 0. Hilangkan jika tanpa penyegaran.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>%1 harus dari %2 sampai %3.</translation>
    </message>
    <message>
        <source>Calls to &quot;%1&quot; are paused, as too many failed or were slow. It will be tried again in %2.</source>
        <translation>Panggilan ke &quot;%1&quot; dijeda, karena terlalu banyak yang gagal atau lambat. Akan dicoba lagi dalam %2.</translation>
    </message>
    <message>
        <source>Calls to &quot;%1&quot; are paused, as too many failed or were slow. It is being tried again now.</source>
        <translation>Panggilan ke &quot;%1&quot; dijeda, karena terlalu banyak yang gagal atau lambat. Kini sedang dicoba lagi.</translation>
    </message>
    <message>
        <source>A length of time is a whole number and its unit, such as 250ms, 30s, 5m, 2h or 1d.</source>
        <translation>Durasi ditulis sebagai bilangan bulat dan satuannya, seperti 250ms, 30s, 5m, 2h, atau 1d.</translation>
    </message>
    <message>
        <source>A length of time can be at most %1.</source>
        <translation>Durasi paling lama %1.</translation>
    </message>
    <message>
        <source>No answer came from &quot;%1&quot; within %2.</source>
        <translation>Tidak ada jawaban dari &quot;%1&quot; dalam %2.</translation>
    </message>
    <message>
        <source>A name or a subject cannot hold a line break.</source>
        <translation>Nama atau subjek tidak boleh memuat pemisah baris.</translation>
    </message>
    <message>
        <source>Mail can be sent only to an address with plain Latin letters before the @.</source>
        <translation>Email hanya dapat dikirim ke alamat dengan huruf Latin biasa sebelum @.</translation>
    </message>
    <message>
        <source>Give an address that begins with https://, and holds no password or query.</source>
        <translation>Isi alamat yang diawali https://, tanpa kata sandi atau kueri.</translation>
    </message>
    <message>
        <source>Plain http is allowed only to this computer. Use https.</source>
        <translation>http biasa hanya diizinkan ke komputer ini. Gunakan https.</translation>
    </message>
    <message>
        <source>Give the server&apos;s name, with its port if that is unusual: mail.example.org:587.</source>
        <translation>Isi nama server, beserta port jika tidak lazim: mail.example.org:587.</translation>
    </message>
    <message>
        <source>Mail may go without TLS only to a server on this computer.</source>
        <translation>Email tanpa TLS hanya boleh dikirim ke server di komputer ini.</translation>
    </message>
    <message>
        <source>Give a number with its country code, or a name of up to 11 letters and digits.</source>
        <translation>Isi nomor beserta kode negaranya, atau nama hingga 11 huruf dan angka.</translation>
    </message>
    <message>
        <source>A secret is one line, of up to 500 characters.</source>
        <translation>Kredensial terdiri atas satu baris, hingga 500 karakter.</translation>
    </message>
    <message>
        <source>Secret key</source>
        <translation>Kunci rahasia</translation>
    </message>
    <message>
        <source>Auth token</source>
        <translation>Token autentikasi</translation>
    </message>
    <message>
        <source>API key</source>
        <translation>Kunci API</translation>
    </message>
    <message>
        <source>This provider has no use for it.</source>
        <translation>Penyedia ini tidak memerlukannya.</translation>
    </message>
    <message>
        <source>An account SID is AC and 32 more characters.</source>
        <translation>SID akun terdiri atas AC dan 32 karakter lagi.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not set up.</source>
        <translation>&quot;%1&quot; belum disiapkan.</translation>
    </message>
    <message>
        <source>This computer has no secret for %1. Enter it under Settings, Providers, or give it in %2.</source>
        <translation>Komputer ini tidak memiliki kredensial untuk %1. Masukkan di Pengaturan, Penyedia, atau berikan di %2.</translation>
    </message>
    <message>
        <source>%1
Nothing was changed. Leave the secret out, and give it in the environment variable %2.</source>
        <translation>%1
Tidak ada yang diubah. Kosongkan kredensial, dan berikan lewat variabel lingkungan %2.</translation>
    </message>
    <message>
        <source>The system&apos;s keychain did not answer. It may need to be unlocked.</source>
        <translation>Keychain sistem tidak menjawab. Mungkin kuncinya perlu dibuka.</translation>
    </message>
    <message>
        <source>%1 gave no answer. %2</source>
        <translation>%1 tidak menjawab. %2</translation>
    </message>
    <message>
        <source>This gateway is needed until its pending payments are settled: %1.</source>
        <translation>Gateway ini diperlukan sampai pembayaran tertundanya selesai: %1.</translation>
    </message>
    <message>
        <source>A sandbox uses only simulated services, and takes no provider.</source>
        <translation>Sandbox hanya memakai layanan simulasi, dan tidak menerima penyedia.</translation>
    </message>
    <message>
        <source>There is no file of certificates at %1.</source>
        <translation>Tidak ada berkas sertifikat di %1.</translation>
    </message>
    <message>
        <source>A test from Diwan</source>
        <translation>Uji dari Diwan</translation>
    </message>
    <message>
        <source>This is a test of the messages of %1.</source>
        <translation>Ini uji pengiriman pesan %1.</translation>
    </message>
    <message>
        <source>The server took a test message for %1.</source>
        <translation>Server menerima pesan uji untuk %1.</translation>
    </message>
    <message>
        <source>Twilio accepted the account and its token.</source>
        <translation>Twilio menerima akun dan tokennya.</translation>
    </message>
    <message>
        <source>Twilio took a test message for %1.</source>
        <translation>Twilio menerima pesan uji untuk %1.</translation>
    </message>
    <message>
        <source>A gram of gold was %1 on %2.</source>
        <translation>Harga satu gram emas %1 pada %2.</translation>
    </message>
    <message>
        <source>The mail server had the whole message, and did not say whether it would deliver it.</source>
        <translation>Server email menerima seluruh pesan, tetapi tidak menyatakan apakah akan mengirimkannya.</translation>
    </message>
    <message>
        <source>The mail server gave no answer. %1</source>
        <translation>Server email tidak menjawab. %1</translation>
    </message>
    <message>
        <source>The mail server did not accept the user name and password (code %1).</source>
        <translation>Server email tidak menerima nama pengguna dan kata sandi (kode %1).</translation>
    </message>
    <message>
        <source>The mail server cannot take it for now (code %1).</source>
        <translation>Server email belum dapat menerimanya saat ini (kode %1).</translation>
    </message>
    <message>
        <source>The mail server refused the address or the message (code %1).</source>
        <translation>Server email menolak alamat atau pesannya (kode %1).</translation>
    </message>
    <message>
        <source>Stripe does not take %1.</source>
        <translation>Stripe tidak menerima %1.</translation>
    </message>
    <message>
        <source>Stripe takes at most %1 at once.</source>
        <translation>Stripe menerima paling banyak %1 sekaligus.</translation>
    </message>
    <message>
        <source>Stripe takes %1 only in steps of %2.</source>
        <translation>Stripe hanya menerima %1 dalam kelipatan %2.</translation>
    </message>
    <message>
        <source>Stripe takes no less than %1.</source>
        <translation>Stripe menerima paling sedikit %1.</translation>
    </message>
    <message>
        <source>The donor&apos;s bank wants them to confirm the payment themselves.</source>
        <translation>Bank donatur meminta donatur mengonfirmasi sendiri pembayarannya.</translation>
    </message>
    <message>
        <source>Stripe&apos;s reason is %1.</source>
        <translation>Alasan dari Stripe: %1.</translation>
    </message>
    <message>
        <source>Stripe&apos;s answer could not be read.</source>
        <translation>Jawaban Stripe tidak dapat dibaca.</translation>
    </message>
    <message>
        <source>Stripe has %1 with another amount or currency.</source>
        <translation>Stripe mencatat %1 dengan jumlah atau mata uang lain.</translation>
    </message>
    <message>
        <source>Stripe answered with status %1.</source>
        <translation>Stripe menjawab dengan status %1.</translation>
    </message>
    <message>
        <source>Stripe is getting too many requests.</source>
        <translation>Stripe menerima terlalu banyak permintaan.</translation>
    </message>
    <message>
        <source>Stripe did not accept the key, or the key may not do this.</source>
        <translation>Stripe tidak menerima kunci itu, atau kunci itu tidak berwenang untuk ini.</translation>
    </message>
    <message>
        <source>Stripe would not list its payments. %1</source>
        <translation>Stripe tidak memberikan daftar pembayarannya. %1</translation>
    </message>
    <message>
        <source>Give Stripe&apos;s customer and saved payment method, as cus_…/pm_…, and never a card&apos;s number.</source>
        <translation>Isi ID nasabah dan metode pembayaran tersimpan di Stripe, sebagai cus_…/pm_…, dan jangan pernah nomor kartu.</translation>
    </message>
    <message>
        <source>The payment was begun too long ago to be sent again.</source>
        <translation>Pembayaran ini dimulai terlalu lama untuk dikirim ulang.</translation>
    </message>
    <message>
        <source>Stripe refused the request. %1</source>
        <translation>Stripe menolak permintaan. %1</translation>
    </message>
    <message>
        <source>The customer has too many payments at Stripe to look through.</source>
        <translation>Pembayaran nasabah ini di Stripe terlalu banyak untuk ditelusuri.</translation>
    </message>
    <message>
        <source>Stripe accepted the key. It is a test key: gifts will be recorded, and no real money will move.</source>
        <translation>Stripe menerima kunci itu. Ini kunci uji: donasi akan dicatat, tetapi tidak ada uang sungguhan yang berpindah.</translation>
    </message>
    <message>
        <source>Stripe accepted the key.</source>
        <translation>Stripe menerima kunci itu.</translation>
    </message>
    <message>
        <source>Twilio is getting too many requests.</source>
        <translation>Twilio menerima terlalu banyak permintaan.</translation>
    </message>
    <message>
        <source>Twilio did not accept the account SID and the auth token.</source>
        <translation>Twilio tidak menerima SID akun dan token autentikasi.</translation>
    </message>
    <message>
        <source>The recipient has asked Twilio for no more messages.</source>
        <translation>Penerima telah meminta Twilio berhenti mengirim pesan.</translation>
    </message>
    <message>
        <source>Twilio says that this is not a phone number.</source>
        <translation>Menurut Twilio, ini bukan nomor telepon.</translation>
    </message>
    <message>
        <source>Twilio refused the message, with its code %1.</source>
        <translation>Twilio menolak pesan, dengan kode %1.</translation>
    </message>
    <message>
        <source>Twilio answered with status %1.</source>
        <translation>Twilio menjawab dengan status %1.</translation>
    </message>
    <message>
        <source>An SMS needs a number with its country code, such as +44 7700 900123.</source>
        <translation>SMS memerlukan nomor beserta kode negaranya, seperti +44 7700 900123.</translation>
    </message>
    <message>
        <source>An SMS has at most %1 characters.</source>
        <translation>SMS memuat paling banyak %1 karakter.</translation>
    </message>
    <message>
        <source>%1 gave no price that can be used (code %2).</source>
        <translation>%1 tidak memberikan harga yang dapat dipakai (kode %2).</translation>
    </message>
    <message>
        <source>The LBMA has no price in %1. It quotes in USD, GBP and EUR.</source>
        <translation>LBMA tidak memiliki harga dalam %1. Harganya tersedia dalam USD, GBP, dan EUR.</translation>
    </message>
    <message>
        <source>The schedule %1 is running already.</source>
        <translation>Jadwal %1 sedang berjalan.</translation>
    </message>
    <message>
        <source>There is no such schedule. The schedules are: %1.</source>
        <translation>Jadwal itu tidak ada. Jadwal yang ada: %1.</translation>
    </message>
    <message>
        <source>The system&apos;s keychain cannot be used: %1</source>
        <translation>Keychain sistem tidak dapat digunakan: %1</translation>
    </message>
    <message>
        <source>The system&apos;s keychain did not answer.</source>
        <translation>Keychain sistem tidak menjawab.</translation>
    </message>
    <message>
        <source>There is no file of settings at %1.</source>
        <translation>Tidak ada berkas pengaturan di %1.</translation>
    </message>
    <message>
        <source>%1 (line %2)</source>
        <translation>%1 (baris %2)</translation>
    </message>
    <message>
        <source>The settings in %1 are not valid. Mend them in that file.</source>
        <translation>Pengaturan di %1 tidak valid. Perbaiki di berkas itu.</translation>
    </message>
    <message>
        <source>The settings are not valid.</source>
        <translation>Pengaturan tidak valid.</translation>
    </message>
    <message>
        <source>This must be a number from %1.</source>
        <translation>Harus berupa angka dari %1.</translation>
    </message>
    <message>
        <source>This must be a time from %1.</source>
        <translation>Harus berupa durasi dari %1.</translation>
    </message>
    <message>
        <source>This must be the full path of a folder.</source>
        <translation>Harus berupa jalur lengkap sebuah folder.</translation>
    </message>
    <message>
        <source>a full path</source>
        <translation>jalur lengkap</translation>
    </message>
    <message>
        <source>The settings in %1 cannot be read: %2</source>
        <translation>Pengaturan di %1 tidak dapat dibaca: %2</translation>
    </message>
    <message>
        <source>The file is larger than 64 KiB.</source>
        <translation>Berkas lebih besar dari 64 KiB.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>baris %1: %2</translation>
    </message>
    <message>
        <source>Diwan cannot change %1 in %2 without rewriting other lines. Edit the file by hand. Nothing was changed.</source>
        <translation>Diwan tidak dapat mengubah %1 di %2 tanpa menulis ulang baris lain. Sunting berkas secara manual. Tidak ada yang diubah.</translation>
    </message>
    <message>
        <source>Another program is changing it.</source>
        <translation>Program lain sedang mengubahnya.</translation>
    </message>
    <message>
        <source>Its folder cannot be written to.</source>
        <translation>Foldernya tidak dapat ditulisi.</translation>
    </message>
    <message>
        <source>Nothing was changed, as the settings cannot be saved in %1: %2</source>
        <translation>Tidak ada yang diubah, karena pengaturan tidak dapat disimpan di %1: %2</translation>
    </message>
    <message>
        <source>How many times it is tried in all. 1 never tries again.</source>
        <translation>Jumlah seluruh percobaan. 1 berarti tidak pernah diulang.</translation>
    </message>
    <message>
        <source>First wait</source>
        <translation>Jeda pertama</translation>
    </message>
    <message>
        <source>The pause before the second attempt.</source>
        <translation>Jeda sebelum percobaan kedua.</translation>
    </message>
    <message>
        <source>Growth of the wait</source>
        <translation>Pengali jeda</translation>
    </message>
    <message>
        <source>Each later pause is this many times the one before.</source>
        <translation>Setiap jeda berikutnya sekian kali jeda sebelumnya.</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>Jeda terlama</translation>
    </message>
    <message>
        <source>No pause is longer than this.</source>
        <translation>Tidak ada jeda yang lebih lama dari ini.</translation>
    </message>
    <message>
        <source>Variation, %</source>
        <translation>Variasi, %</translation>
    </message>
    <message>
        <source>Each pause varies by up to this much, so that retries do not all come at once.</source>
        <translation>Setiap jeda bervariasi hingga sebesar ini, agar percobaan ulang tidak datang serentak.</translation>
    </message>
    <message>
        <source>Failures, %</source>
        <translation>Kegagalan, %</translation>
    </message>
    <message>
        <source>Calls are held back once this share has failed.</source>
        <translation>Panggilan ditahan setelah porsi sebesar ini gagal.</translation>
    </message>
    <message>
        <source>Slow calls, %</source>
        <translation>Panggilan lambat, %</translation>
    </message>
    <message>
        <source>Calls are held back once this share has been slow.</source>
        <translation>Panggilan ditahan setelah porsi sebesar ini lambat.</translation>
    </message>
    <message>
        <source>A slow call</source>
        <translation>Ambang lambat</translation>
    </message>
    <message>
        <source>A call that takes longer than this counts as slow.</source>
        <translation>Panggilan yang lebih lama dari ini dianggap lambat.</translation>
    </message>
    <message>
        <source>Calls counted</source>
        <translation>Panggilan dihitung</translation>
    </message>
    <message>
        <source>How many of the latest calls count. 0 turns the breaker off.</source>
        <translation>Jumlah panggilan terakhir yang dihitung. 0 menonaktifkan pemutus.</translation>
    </message>
    <message>
        <source>Fewest calls</source>
        <translation>Panggilan minimum</translation>
    </message>
    <message>
        <source>Nothing is held back until this many calls have been counted.</source>
        <translation>Tidak ada yang ditahan sebelum panggilan sebanyak ini terhitung.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Masa jeda</translation>
    </message>
    <message>
        <source>How long calls are held back before the service is tried again.</source>
        <translation>Lama panggilan ditahan sebelum layanan dicoba lagi.</translation>
    </message>
    <message>
        <source>Breaker: trial calls</source>
        <translation>Pemutus: panggilan uji</translation>
    </message>
    <message>
        <source>How many calls go through after the rest, to see whether the service is back.</source>
        <translation>Jumlah panggilan yang diteruskan setelah masa jeda, untuk melihat apakah layanan sudah pulih.</translation>
    </message>
    <message>
        <source>Retries: trying a failed call again</source>
        <translation>Coba ulang: mengulang panggilan yang gagal</translation>
    </message>
    <message>
        <source>Breaker: resting a service that is down</source>
        <translation>Pemutus: menjeda layanan yang mati</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Batas</translation>
    </message>
    <message>
        <source>Calls in a period</source>
        <translation>Panggilan per periode</translation>
    </message>
    <message>
        <source>The most calls that begin in one period. The others wait. 0 is 20 a second, or no limit in a sandbox.</source>
        <translation>Panggilan terbanyak yang dimulai dalam satu periode. Sisanya menunggu. 0 berarti 20 per detik, atau tanpa batas di sandbox.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>The time over which calls are counted.</source>
        <translation>Rentang waktu penghitungan panggilan.</translation>
    </message>
    <message>
        <source>Calls at once</source>
        <translation>Panggilan serentak</translation>
    </message>
    <message>
        <source>The most calls under way together. The others wait.</source>
        <translation>Panggilan terbanyak yang berjalan bersamaan. Sisanya menunggu.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Batas waktu</translation>
    </message>
    <message>
        <source>An attempt that has no answer by then is given up.</source>
        <translation>Percobaan yang belum dijawab hingga saat itu dihentikan.</translation>
    </message>
    <message>
        <source>Executors</source>
        <translation>Eksekutor</translation>
    </message>
    <message>
        <source>Core threads</source>
        <translation>Thread inti</translation>
    </message>
    <message>
        <source>The workers that are kept on hand, even when idle.</source>
        <translation>Pekerja yang selalu tersedia, meskipun tanpa tugas.</translation>
    </message>
    <message>
        <source>Most threads</source>
        <translation>Thread maksimum</translation>
    </message>
    <message>
        <source>More workers join, up to this many, only while the queue is full.</source>
        <translation>Pekerja ditambah, hingga sebanyak ini, hanya selama antrean penuh.</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>Antrean</translation>
    </message>
    <message>
        <source>The most tasks that stand in line for a worker.</source>
        <translation>Tugas terbanyak yang mengantre pekerja.</translation>
    </message>
    <message>
        <source>Tasks in flight</source>
        <translation>Tugas diproses</translation>
    </message>
    <message>
        <source>The most tasks that are queued, running or waiting.</source>
        <translation>Tugas terbanyak yang antre, berjalan, atau menunggu.</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Umum</translation>
    </message>
    <message>
        <source>Oldest price, days</source>
        <translation>Usia harga maks., hari</translation>
    </message>
    <message>
        <source>Zakat is not assessed on a price that is older than this.</source>
        <translation>Zakat tidak dinilai dengan harga yang lebih lama dari ini.</translation>
    </message>
    <message>
        <source>Largest price move, %</source>
        <translation>Perubahan harga maks., %</translation>
    </message>
    <message>
        <source>A price that is further than this from the last one is flagged. From the feed, it is not stored.</source>
        <translation>Harga yang berselisih lebih dari ini terhadap harga terakhir ditandai. Jika dari sumber harga, tidak disimpan.</translation>
    </message>
    <message>
        <source>Amil cap, %</source>
        <translation>Batas hak amil, %</translation>
    </message>
    <message>
        <source>Administrators are paid at most this share of the zakat received.</source>
        <translation>Amil menerima paling banyak porsi ini dari zakat yang diterima.</translation>
    </message>
    <message>
        <source>Accounts at a time</source>
        <translation>Rekening sekaligus</translation>
    </message>
    <message>
        <source>A run holds this many in memory, with their history. It changes no result.</source>
        <translation>Penetapan memuat sebanyak ini di memori, beserta riwayatnya. Tidak memengaruhi hasil.</translation>
    </message>
    <message>
        <source>Remind, days ahead</source>
        <translation>Ingatkan, hari sebelumnya</translation>
    </message>
    <message>
        <source>A customer is reminded this many days before an instalment is due.</source>
        <translation>Nasabah diingatkan sekian hari sebelum angsuran jatuh tempo.</translation>
    </message>
    <message>
        <source>The book</source>
        <translation>Buku</translation>
    </message>
    <message>
        <source>Longest read</source>
        <translation>Pembacaan terlama</translation>
    </message>
    <message>
        <source>A search, list or check of the book is given up after this time.</source>
        <translation>Pencarian, daftar, atau pemeriksaan buku dihentikan setelah waktu ini.</translation>
    </message>
    <message>
        <source>Schedules</source>
        <translation>Jadwal</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Interval</translation>
    </message>
    <message>
        <source>Resolve payments every</source>
        <translation>Selesaikan pembayaran tiap</translation>
    </message>
    <message>
        <source>How often the gateway is asked about card payments that are pending.</source>
        <translation>Seberapa sering gateway ditanya tentang pembayaran kartu yang tertunda.</translation>
    </message>
    <message>
        <source>Retry notices every</source>
        <translation>Ulangi notifikasi tiap</translation>
    </message>
    <message>
        <source>How often Diwan looks for failed notices whose wait is over.</source>
        <translation>Seberapa sering Diwan mencari notifikasi gagal yang masa tunggunya habis.</translation>
    </message>
    <message>
        <source>Collect recurring gifts every</source>
        <translation>Tagih donasi rutin tiap</translation>
    </message>
    <message>
        <source>How often Diwan looks for recurring gifts that are due.</source>
        <translation>Seberapa sering Diwan mencari donasi rutin yang jatuh tempo.</translation>
    </message>
    <message>
        <source>Collect instalments every</source>
        <translation>Tagih angsuran tiap</translation>
    </message>
    <message>
        <source>How often Diwan looks for instalments that are due on saved cards.</source>
        <translation>Seberapa sering Diwan mencari angsuran jatuh tempo pada kartu tersimpan.</translation>
    </message>
    <message>
        <source>Send reminders every</source>
        <translation>Kirim pengingat tiap</translation>
    </message>
    <message>
        <source>How often Diwan looks for customers to remind of an instalment.</source>
        <translation>Seberapa sering Diwan mencari nasabah yang perlu diingatkan tentang angsuran.</translation>
    </message>
    <message>
        <source>Fetch prices every</source>
        <translation>Ambil harga tiap</translation>
    </message>
    <message>
        <source>How often the price feed is asked, if the book has one.</source>
        <translation>Seberapa sering sumber harga ditanya, jika buku memilikinya.</translation>
    </message>
    <message>
        <source>Back up every</source>
        <translation>Cadangkan tiap</translation>
    </message>
    <message>
        <source>How often a backup is made and verified.</source>
        <translation>Seberapa sering cadangan dibuat dan diverifikasi.</translation>
    </message>
    <message>
        <source>Sign the audit log every</source>
        <translation>Tanda tangani log audit tiap</translation>
    </message>
    <message>
        <source>How often a checkpoint is signed. One is also signed when the book is closed.</source>
        <translation>Seberapa sering checkpoint ditandatangani. Checkpoint juga ditandatangani saat buku ditutup.</translation>
    </message>
    <message>
        <source>Sending a failed notice again</source>
        <translation>Mengirim ulang notifikasi yang gagal</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Cadangan</translation>
    </message>
    <message>
        <source>Backups kept</source>
        <translation>Cadangan disimpan</translation>
    </message>
    <message>
        <source>Older scheduled backups are deleted once a new one is verified. 0 makes none.</source>
        <translation>Cadangan terjadwal yang lebih lama dihapus setelah yang baru diverifikasi. 0 berarti tanpa cadangan.</translation>
    </message>
    <message>
        <source>a full path, or nothing</source>
        <translation>jalur lengkap, atau kosong</translation>
    </message>
    <message>
        <source>Best on another disk. If it is empty, backups are kept beside the book.</source>
        <translation>Sebaiknya di disk lain. Jika kosong, cadangan disimpan di sebelah buku.</translation>
    </message>
    <message>
        <source>Lock when idle for</source>
        <translation>Kunci jika diam selama</translation>
    </message>
    <message>
        <source>The window then asks for a password again, if the book has any. Work under way goes on.</source>
        <translation>Jendela lalu meminta kata sandi lagi, jika buku memilikinya. Pekerjaan yang berjalan tetap berlanjut.</translation>
    </message>
    <message>
        <source>Folder of keys</source>
        <translation>Folder kunci</translation>
    </message>
    <message>
        <source>It holds the key that signs the audit log, and the checkpoints. Keep it apart from the book.</source>
        <translation>Berisi kunci penanda tangan log audit, dan checkpoint. Simpan terpisah dari buku.</translation>
    </message>
    <message>
        <source>%1 maximumSize is how many are kept, and 0 turns it off.</source>
        <translation>%1 maximumSize adalah jumlah yang disimpan, dan 0 menonaktifkannya.</translation>
    </message>
    <message>
        <source>Caches</source>
        <translation>Cache</translation>
    </message>
    <message>
        <source>Answers kept in memory</source>
        <translation>Jawaban yang disimpan di memori</translation>
    </message>
    <message>
        <source>The nisab in each currency on each day.</source>
        <translation>Nisab dalam tiap mata uang pada tiap hari.</translation>
    </message>
    <message>
        <source>The funds that gifts have named.</source>
        <translation>Dana yang pernah disebut dalam donasi.</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Peringatan</translation>
    </message>
    <message>
        <source>When an alert is raised</source>
        <translation>Kapan peringatan muncul</translation>
    </message>
    <message>
        <source>A slow answer</source>
        <translation>Jawaban lambat</translation>
    </message>
    <message>
        <source>An outside service is slow when most of its answers take this long.</source>
        <translation>Layanan luar dianggap lambat jika sebagian besar jawabannya mencapai durasi ini.</translation>
    </message>
    <message>
        <source>Failed messages</source>
        <translation>Pesan gagal</translation>
    </message>
    <message>
        <source>This many e-mails, or SMS, have failed with none sent since.</source>
        <translation>Email, atau SMS, sebanyak ini gagal tanpa ada yang terkirim sesudahnya.</translation>
    </message>
    <message>
        <source>Low disk, MB</source>
        <translation>Disk menipis, MB</translation>
    </message>
    <message>
        <source>The book&apos;s disk has less room than this. 0 turns the alert off.</source>
        <translation>Ruang disk buku kurang dari ini. 0 menonaktifkan peringatan.</translation>
    </message>
    <message>
        <source>Nearly full, %</source>
        <translation>Hampir penuh, %</translation>
    </message>
    <message>
        <source>An executor&apos;s queue, or its tasks in flight, stay at this share of their limit.</source>
        <translation>Antrean eksekutor, atau tugas yang diprosesnya, bertahan pada porsi ini dari batasnya.</translation>
    </message>
    <message>
        <source>Stuck after</source>
        <translation>Macet setelah</translation>
    </message>
    <message>
        <source>A task, an executor or the window has not moved for this long.</source>
        <translation>Tugas, eksekutor, atau jendela tidak bergerak selama waktu ini.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>The log file</source>
        <translation>Berkas log</translation>
    </message>
    <message>
        <source>The least that is logged. debug adds every read of the book.</source>
        <translation>Tingkat terendah yang dicatat. debug menambahkan setiap pembacaan buku.</translation>
    </message>
    <message>
        <source>Where diwan.log is written.</source>
        <translation>Tempat diwan.log ditulis.</translation>
    </message>
    <message>
        <source>Size of a file, KiB</source>
        <translation>Ukuran berkas, KiB</translation>
    </message>
    <message>
        <source>A new file is begun at this size.</source>
        <translation>Berkas baru dimulai pada ukuran ini.</translation>
    </message>
    <message>
        <source>Files kept</source>
        <translation>Berkas disimpan</translation>
    </message>
    <message>
        <source>The oldest file beyond this number is deleted.</source>
        <translation>Berkas terlama di atas jumlah ini dihapus.</translation>
    </message>
    <message>
        <source>The simulated outside services</source>
        <translation>Layanan luar simulasi</translation>
    </message>
    <message>
        <source>Delay, ms</source>
        <translation>Tunda, ms</translation>
    </message>
    <message>
        <source>How long each simulated call takes.</source>
        <translation>Lama setiap panggilan simulasi.</translation>
    </message>
    <message>
        <source>Extra delay, ms</source>
        <translation>Tunda tambahan, ms</translation>
    </message>
    <message>
        <source>Up to this much more, at random.</source>
        <translation>Tambahan acak hingga sebesar ini.</translation>
    </message>
    <message>
        <source>How often a simulated message is lost. 100 is an outage.</source>
        <translation>Seberapa sering pesan simulasi hilang. 100 berarti mati total.</translation>
    </message>
    <message>
        <source>There is no such setting. &quot;diwan-cli config show&quot; lists them all.</source>
        <translation>Pengaturan itu tidak ada. &quot;diwan-cli config show&quot; menampilkan semuanya.</translation>
    </message>
    <message>
        <source>There is no such setting. Did you mean %1?</source>
        <translation>Pengaturan itu tidak ada. Maksud Anda %1?</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Permintaan</translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation>Kalkulasi</translation>
    </message>
    <message>
        <source>Outside services</source>
        <translation>Layanan luar</translation>
    </message>
    <message>
        <source>Long jobs</source>
        <translation>Pekerjaan panjang</translation>
    </message>
    <message>
        <source>Nisab cache</source>
        <translation>Cache nisab</translation>
    </message>
    <message>
        <source>Fund cache</source>
        <translation>Cache dana</translation>
    </message>
    <message>
        <source>The core threads (%1) cannot be more than the most threads (%2).</source>
        <translation>Thread inti (%1) tidak boleh melebihi thread maksimum (%2).</translation>
    </message>
    <message>
        <source>%1 is damaged: it has lost its name and currency.</source>
        <translation>%1 rusak: nama dan mata uangnya hilang.</translation>
    </message>
    <message>
        <source>The name %1 belongs to a book&apos;s own files. Choose another.</source>
        <translation>Nama %1 dipakai untuk berkas milik buku. Pilih nama lain.</translation>
    </message>
    <message>
        <source>%1 is part of a book or another database. Choose another name.</source>
        <translation>%1 adalah bagian dari buku atau basis data lain. Pilih nama lain.</translation>
    </message>
    <message>
        <source>The book&apos;s address must not hold a password, which other users of this computer could read. Leave it out: Diwan asks for it, or finds it in the keychain, PGPASSWORD or ~/.pgpass.</source>
        <translation>Alamat buku tidak boleh memuat kata sandi, karena dapat dibaca pengguna lain komputer ini. Hilangkan: Diwan akan memintanya, atau mencarinya di keychain, PGPASSWORD, atau ~/.pgpass.</translation>
    </message>
    <message>
        <source>A book is a file, or has an address that begins with postgresql://.</source>
        <translation>Buku berupa berkas, atau memiliki alamat yang diawali postgresql://.</translation>
    </message>
    <message>
        <source>The book&apos;s address cannot be read. Write it as postgresql://USER@HOST/DATABASE.</source>
        <translation>Alamat buku tidak dapat dibaca. Tulis sebagai postgresql://USER@HOST/DATABASE.</translation>
    </message>
    <message>
        <source>%1 was written by a newer Diwan: its format is version %2, and this one reads up to version %3. Update Diwan to open it.</source>
        <translation>%1 ditulis oleh Diwan yang lebih baru: formatnya versi %2, sedangkan Diwan ini membaca hingga versi %3. Perbarui Diwan untuk membukanya.</translation>
    </message>
    <message>
        <source>The book&apos;s server cannot be reached just now.</source>
        <translation>Server buku tidak dapat dihubungi saat ini.</translation>
    </message>
    <message>
        <source>The folder %1 could not be written: %2.</source>
        <translation>Folder %1 tidak dapat ditulisi: %2.</translation>
    </message>
    <message>
        <source>This list cannot be sorted by %1.</source>
        <translation>Daftar ini tidak dapat diurutkan menurut %1.</translation>
    </message>
    <message>
        <source>The book refused a statement: %1.</source>
        <translation>Buku menolak sebuah perintah SQL: %1.</translation>
    </message>
    <message>
        <source>The connection to the book&apos;s server was lost while this was being saved, so it may or may not be in the book. Once it is back, look before you enter it again.</source>
        <translation>Koneksi ke server buku terputus selagi data ini disimpan, jadi belum pasti sudah masuk ke buku. Setelah tersambung, periksa dahulu sebelum memasukkannya lagi.</translation>
    </message>
    <message>
        <source>The server wants a password for %1.</source>
        <translation>Server meminta kata sandi untuk %1.</translation>
    </message>
    <message>
        <source>The server did not accept the user and password for %1.</source>
        <translation>Server tidak menerima pengguna dan kata sandi untuk %1.</translation>
    </message>
    <message>
        <source>The server at %1 could not be verified: %2. It needs TLS, with a certificate for that name from an authority that this computer trusts, or that is in the file named by sslrootcert.</source>
        <translation>Server di %1 tidak dapat diverifikasi: %2. Server memerlukan TLS, dengan sertifikat untuk nama itu dari otoritas yang dipercaya komputer ini, atau yang ada di berkas yang disebut sslrootcert.</translation>
    </message>
    <message>
        <source>The server would not open %1: %2.</source>
        <translation>Server menolak membuka %1: %2.</translation>
    </message>
    <message>
        <source>The server of %1 cannot be reached: %2.</source>
        <translation>Server %1 tidak dapat dihubungi: %2.</translation>
    </message>
    <message>
        <source>Another desk is holding the book with long work. Try again.</source>
        <translation>Meja kerja lain sedang menahan buku untuk pekerjaan panjang. Coba lagi.</translation>
    </message>
    <message>
        <source>The server&apos;s disk is full. Free some space there and try again.</source>
        <translation>Disk server penuh. Kosongkan sebagian ruang di sana, lalu coba lagi.</translation>
    </message>
    <message>
        <source>The server could not read or write the book: %1.</source>
        <translation>Server tidak dapat membaca atau menulis buku: %1.</translation>
    </message>
    <message>
        <source>The book is damaged: %1. Restore it from a backup.</source>
        <translation>Buku rusak: %1. Pulihkan dari cadangan.</translation>
    </message>
    <message>
        <source>This user of the server may not do that: %1. To make, restore or upgrade a book, connect as its owner.</source>
        <translation>Pengguna server ini tidak berwenang melakukannya: %1. Untuk membuat, memulihkan, atau memutakhirkan buku, hubungkan sebagai pemiliknya.</translation>
    </message>
    <message>
        <source>The connection to the book&apos;s server was lost, and this was not saved. Try again once it is back.</source>
        <translation>Koneksi ke server buku terputus, dan ini tidak tersimpan. Coba lagi setelah tersambung.</translation>
    </message>
    <message>
        <source>%1 cannot hold every name. Make the database with ENCODING &apos;UTF8&apos;.</source>
        <translation>%1 tidak dapat menampung semua nama. Buat basis data dengan ENCODING &apos;UTF8&apos;.</translation>
    </message>
    <message>
        <source>What is in %1 is too damaged to be kept in a file, so it was left alone. Restore into a new, empty database.</source>
        <translation>Isi %1 terlalu rusak untuk disimpan ke berkas, jadi dibiarkan. Pulihkan ke basis data baru yang kosong.</translation>
    </message>
    <message>
        <source>There is no book at %1 yet. Its owner can make one there, copy one to it, or restore one.</source>
        <translation>Belum ada buku di %1. Pemiliknya dapat membuat, menyalin, atau memulihkan buku ke sana.</translation>
    </message>
    <message>
        <source>The book was restored while this desk was away. Close it, and open it again.</source>
        <translation>Buku dipulihkan saat meja kerja ini terputus. Tutup, lalu buka lagi.</translation>
    </message>
    <message>
        <source>%1 already holds a book. Choose an empty database.</source>
        <translation>%1 sudah berisi buku. Pilih basis data yang kosong.</translation>
    </message>
    <message>
        <source>%1 is open. Close it at every desk, and then restore it.</source>
        <translation>%1 sedang terbuka. Tutup di semua meja kerja, lalu pulihkan.</translation>
    </message>
    <message>
        <source>The table %1 is missing.</source>
        <translation>Tabel %1 hilang.</translation>
    </message>
    <message>
        <source>Rows of %1 that refer to a row of %2 that is missing: %3.</source>
        <translation>Baris %1 yang merujuk ke baris %2 yang hilang: %3.</translation>
    </message>
    <message>
        <source>Qt&apos;s database driver %1 is not installed.</source>
        <translation>Driver basis data Qt %1 tidak terpasang.</translation>
    </message>
    <message>
        <source>A long read needs room in the temporary folder: %1.</source>
        <translation>Pembacaan panjang memerlukan ruang di folder sementara: %1.</translation>
    </message>
    <message>
        <source>Reading the book took more than %1 s, and was given up. Nothing was changed. Ask for less, or raise the setting book.read_time_limit.</source>
        <translation>Pembacaan buku memakan waktu lebih dari %1 dtk, dan dihentikan. Tidak ada yang diubah. Minta lebih sedikit, atau naikkan pengaturan book.read_time_limit.</translation>
    </message>
    <message>
        <source>The book holds an unknown currency, %1.</source>
        <translation>Buku memuat mata uang yang tidak dikenal, %1.</translation>
    </message>
    <message>
        <source>%1 cannot be made: %2.</source>
        <translation>%1 tidak dapat dibuat: %2.</translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation>Folder %1 tidak ada.</translation>
    </message>
    <message>
        <source>its disk is full, or a disk failed</source>
        <translation>disknya penuh, atau ada disk yang gagal</translation>
    </message>
    <message>
        <source>%1 already exists. Choose another name.</source>
        <translation>%1 sudah ada. Pilih nama lain.</translation>
    </message>
    <message>
        <source>%1 is damaged: its end is cut off.</source>
        <translation>%1 rusak: bagian akhirnya terpotong.</translation>
    </message>
    <message>
        <source>%1 is on a network share, where SQLite can lose data. Keep the book on this computer&apos;s own disk, or share it through PostgreSQL.</source>
        <translation>%1 berada di folder jaringan, tempat SQLite dapat kehilangan data. Simpan buku di disk komputer ini, atau bagikan lewat PostgreSQL.</translation>
    </message>
    <message>
        <source>There is no book at %1: the file does not exist.</source>
        <translation>Tidak ada buku di %1: berkasnya tidak ada.</translation>
    </message>
    <message>
        <source>%1 is not a Diwan book: it is not a file.</source>
        <translation>%1 bukan buku Diwan: ini bukan berkas.</translation>
    </message>
    <message>
        <source>You have no permission to read and write %1.</source>
        <translation>Anda tidak memiliki izin untuk membaca dan menulis %1.</translation>
    </message>
    <message>
        <source>%1 is not a Diwan book. It was left as it is.</source>
        <translation>%1 bukan buku Diwan. Berkas dibiarkan apa adanya.</translation>
    </message>
    <message>
        <source>The book cannot be locked. Check that its folder is writable.</source>
        <translation>Buku tidak dapat dikunci. Pastikan foldernya dapat ditulisi.</translation>
    </message>
    <message>
        <source>The lock file %1 cannot be opened: %2.</source>
        <translation>Berkas kunci %1 tidak dapat dibuka: %2.</translation>
    </message>
    <message>
        <source>The book cannot be locked: %1.</source>
        <translation>Buku tidak dapat dikunci: %1.</translation>
    </message>
    <message>
        <source>The disk failed while this was being saved, so it may or may not be in the book. Once the disk works, open the book again and look before you enter it again.</source>
        <translation>Disk gagal selagi data ini disimpan, jadi belum pasti sudah masuk ke buku. Setelah disk berfungsi, buka lagi buku dan periksa dahulu sebelum memasukkannya lagi.</translation>
    </message>
    <message>
        <source>The file is damaged: %1</source>
        <translation>Berkas rusak: %1</translation>
    </message>
    <message>
        <source>Row %1 of %2 refers to a row of %3 that is missing.</source>
        <translation>Baris %1 pada %2 merujuk ke baris %3 yang hilang.</translation>
    </message>
    <message>
        <source>Another program is holding the book. Close it and try again.</source>
        <translation>Program lain sedang menahan buku. Tutup program itu, lalu coba lagi.</translation>
    </message>
    <message>
        <source>The disk that holds the book is full. Free some space and try again.</source>
        <translation>Disk tempat buku berada penuh. Kosongkan sebagian ruang, lalu coba lagi.</translation>
    </message>
    <message>
        <source>The book could not be read or written: %1.</source>
        <translation>Buku tidak dapat dibaca atau ditulisi: %1.</translation>
    </message>
    <message>
        <source>Another Diwan process will not let go of the book. Close it and try again.</source>
        <translation>Proses Diwan lain tidak melepaskan buku. Tutup proses itu, lalu coba lagi.</translation>
    </message>
    <message>
        <source>The table %1 did not arrive as it was read.</source>
        <translation>Tabel %1 yang tersalin berbeda dari yang dibaca.</translation>
    </message>
    <message>
        <source>The e-mail address is not one, and was left out.</source>
        <translation>Alamat email tidak valid, dan diabaikan.</translation>
    </message>
    <message>
        <source>A row above has this account in %1.</source>
        <translation>Baris di atas mencatat rekening ini dalam %1.</translation>
    </message>
    <message>
        <source>A row above gives this account another holder.</source>
        <translation>Baris di atas memberi rekening ini pemilik lain.</translation>
    </message>
    <message>
        <source>A row above gives this account another balance on this day.</source>
        <translation>Baris di atas memberi rekening ini saldo lain pada tanggal ini.</translation>
    </message>
    <message>
        <source>The book has this account in %1.</source>
        <translation>Buku mencatat rekening ini dalam %1.</translation>
    </message>
    <message>
        <source>The book has %1 for this account and day. This row replaces it.</source>
        <translation>Buku mencatat %1 untuk rekening dan tanggal ini. Baris ini menggantikannya.</translation>
    </message>
    <message>
        <source>The account passes to this holder, with all its history.</source>
        <translation>Rekening beralih ke pemilik ini, beserta seluruh riwayatnya.</translation>
    </message>
    <message>
        <source>Rows that replace a different balance for the same account and day: %1.</source>
        <translation>Baris yang menggantikan saldo berbeda untuk rekening dan tanggal yang sama: %1.</translation>
    </message>
    <message>
        <source>Rows that give an account another holder: %1.</source>
        <translation>Baris yang mengganti pemilik rekening: %1.</translation>
    </message>
    <message>
        <source>Rows dated on or before an approved zakat run: %1. A year that was charged is not assessed again.</source>
        <translation>Baris bertanggal pada atau sebelum penetapan zakat yang disetujui: %1. Haul yang sudah dikenai zakat tidak dinilai lagi.</translation>
    </message>
    <message>
        <source>The earliest balance is of %1. With a hawl, every year since then is assessed.</source>
        <translation>Saldo terawal tertanggal %1. Dengan haul, setiap tahun sejak itu dinilai.</translation>
    </message>
    <message>
        <source>Account import</source>
        <translation>Impor rekening</translation>
    </message>
    <message>
        <source>The book has no account %1.</source>
        <translation>Rekening %1 tidak ada di buku.</translation>
    </message>
    <message>
        <source>Your zakat statement of %1</source>
        <translation>Laporan zakat Anda per %1</translation>
    </message>
    <message>
        <source>Dear %1,

%2 has assessed the zakat on your accounts as of %3. The attached statement shows what is due, and how it was worked out.</source>
        <translation>Yth. %1,

%2 telah menilai zakat atas rekening Anda per %3. Laporan terlampir menunjukkan zakat terutang dan cara perhitungannya.</translation>
    </message>
    <message>
        <source>Zakat statements</source>
        <translation>Laporan zakat</translation>
    </message>
    <message>
        <source>Statements are made of an approved run, and run %1 is %2.</source>
        <translation>Laporan dibuat dari penetapan yang disetujui, sedangkan penetapan %1 berstatus %2.</translation>
    </message>
    <message>
        <source>Run %1 has no result to state for them.</source>
        <translation>Penetapan %1 tidak memiliki hasil untuk dilaporkan kepadanya.</translation>
    </message>
    <message>
        <source>Statements of run %1.</source>
        <translation>Laporan penetapan %1.</translation>
    </message>
    <message>
        <source>Zakat run %1 was approved since. What it says that holders owe will not change.</source>
        <translation>Penetapan zakat %1 disetujui sesudahnya. Kewajiban pemilik menurut penetapan itu tidak akan berubah.</translation>
    </message>
    <message>
        <source>Accounts that it opened have exemptions. One that is left with no balance loses its own, and must be exempted again after another import.</source>
        <translation>Rekening yang dibukanya memiliki pengecualian. Rekening yang menjadi tanpa saldo kehilangan pengecualiannya, dan harus dikecualikan lagi setelah impor berikutnya.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>%1 tidak dapat dibaca: %2</translation>
    </message>
    <message>
        <source>%1 is larger than 1 MB, which no policy or worksheet is.</source>
        <translation>%1 lebih besar dari 1 MB, terlalu besar untuk kebijakan atau lembar hitung.</translation>
    </message>
    <message>
        <source>%1 is not JSON, near line %2: %3.</source>
        <translation>%1 bukan JSON, di sekitar baris %2: %3.</translation>
    </message>
    <message>
        <source>%1 must hold one JSON object, in braces.</source>
        <translation>%1 harus berisi satu objek JSON, dalam kurung kurawal.</translation>
    </message>
    <message>
        <source>There is no payout %1.</source>
        <translation>Penyaluran %1 tidak ada.</translation>
    </message>
    <message>
        <source>Recipient %1 is marked as no longer eligible.</source>
        <translation>Mustahik %1 ditandai tidak lagi berhak.</translation>
    </message>
    <message>
        <source>The register has no recipient with this name.</source>
        <translation>Tidak ada mustahik terdaftar dengan nama ini.</translation>
    </message>
    <message>
        <source>The amil share is capped at %1 % of the zakat received, which leaves %2.</source>
        <translation>Hak amil dibatasi %1 % dari zakat yang diterima, sehingga tersisa %2.</translation>
    </message>
    <message>
        <source>Payout %1 has been reversed, or is itself a reversal.</source>
        <translation>Penyaluran %1 sudah dibalik, atau merupakan pembalikan.</translation>
    </message>
    <message>
        <source>Zakat paid to %1</source>
        <translation>Penyaluran zakat kepada %1</translation>
    </message>
    <message>
        <source>Reversal of zakat paid to %1</source>
        <translation>Pembalikan penyaluran zakat kepada %1</translation>
    </message>
    <message>
        <source>There is no policy or file named %1. These are the latest versions: %2.</source>
        <translation>Tidak ada kebijakan atau berkas bernama %1. Versi terbaru yang ada: %2.</translation>
    </message>
    <message>
        <source>A row above gives another price for this day.</source>
        <translation>Baris di atas memberi harga lain untuk tanggal ini.</translation>
    </message>
    <message>
        <source>It is more than %1 % from %2, the price of %3.</source>
        <translation>Selisihnya lebih dari %1 % terhadap %2, harga pada %3.</translation>
    </message>
    <message>
        <source>It is too near silver, at %1.</source>
        <translation>Terlalu dekat dengan harga perak, %1.</translation>
    </message>
    <message>
        <source>It is too near gold, at %1.</source>
        <translation>Terlalu dekat dengan harga emas, %1.</translation>
    </message>
    <message>
        <source>It is too far from the other prices to be compared.</source>
        <translation>Terlalu jauh dari harga lain untuk dibandingkan.</translation>
    </message>
    <message>
        <source>The feed gives %1 a gram, against %2 on %3. That was not stored: if it is right, set it by hand.</source>
        <translation>Sumber harga memberi %1 per gram, dibanding %2 pada %3. Harga itu tidak disimpan: jika benar, atur secara manual.</translation>
    </message>
    <message>
        <source>Price import</source>
        <translation>Impor harga</translation>
    </message>
    <message>
        <source>This book has no price feed set up. Set or import its prices.</source>
        <translation>Sumber harga belum disiapkan di buku ini. Atur atau impor harganya.</translation>
    </message>
    <message>
        <source>%1 The book has no earlier price in %2 to fall back on.</source>
        <translation>%1 Buku tidak memiliki harga sebelumnya dalam %2 sebagai pengganti.</translation>
    </message>
    <message>
        <source>Several recipients have this name. Give one of their numbers: %1.</source>
        <translation>Beberapa mustahik memiliki nama ini. Berikan salah satu nomornya: %1.</translation>
    </message>
    <message>
        <source>The register has no recipient with this number.</source>
        <translation>Tidak ada mustahik terdaftar dengan nomor ini.</translation>
    </message>
    <message>
        <source>The results cannot be filtered so. Choose one of: %1.</source>
        <translation>Hasil tidak dapat disaring seperti itu. Pilih salah satu dari: %1.</translation>
    </message>
    <message>
        <source>Zakat run %1 is not a draft: it is already %2, which is final.</source>
        <translation>Penetapan zakat %1 bukan draf: statusnya sudah %2, dan itu final.</translation>
    </message>
    <message>
        <source>Zakat run %1 has nothing to approve: those who reach the nisab are already approved for the Hijri year %2.</source>
        <translation>Tidak ada yang perlu disetujui pada penetapan zakat %1: yang mencapai nisab sudah disetujui untuk tahun Hijriah %2.</translation>
    </message>
    <message>
        <source>Run %1 was approved after run %2 was made, and the two could charge a holder twice for one year. Run zakat again.</source>
        <translation>Penetapan %1 disetujui setelah penetapan %2 dibuat, dan keduanya dapat mengenakan zakat dua kali kepada pemilik untuk satu haul. Tetapkan zakat lagi.</translation>
    </message>
    <message>
        <source>Run %1 is outdated. %2</source>
        <translation>Penetapan %1 sudah usang. %2</translation>
    </message>
    <message>
        <source>The run was refused for want of a price, and has no results.</source>
        <translation>Penetapan ditolak karena harga tidak ada, dan tidak memiliki hasil.</translation>
    </message>
    <message>
        <source>Counting accounts</source>
        <translation>Menghitung rekening</translation>
    </message>
    <message>
        <source>Assessing accounts</source>
        <translation>Menilai rekening</translation>
    </message>
    <message>
        <source>Zakat run for %1</source>
        <translation>Penetapan zakat per %1</translation>
    </message>
    <message>
        <source>Run %1 is a draft. Holders assessed: %2. Liable: %3.</source>
        <translation>Penetapan %1 masih draf. Pemilik yang dinilai: %2. Wajib zakat: %3.</translation>
    </message>
    <message>
        <source>The run used the accounts, prices and calendar of its start, and they have changed since. Run again to count the changes.</source>
        <translation>Penetapan memakai rekening, harga, dan kalender saat dimulai, yang kini sudah berubah. Ulangi penetapan agar perubahan itu terhitung.</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Draf</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>Dibuang</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Dihentikan</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gagal</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>Terputus</translation>
    </message>
    <message>
        <source>Abandoned</source>
        <translation>Ditinggalkan</translation>
    </message>
    <message>
        <source>There is no zakat run %1.</source>
        <translation>Penetapan zakat %1 tidak ada.</translation>
    </message>
    <message>
        <source>No zakat run has finished yet.</source>
        <translation>Belum ada penetapan zakat yang selesai.</translation>
    </message>
    <message>
        <source>Zakat run %1 has no results: its status is %2.</source>
        <translation>Penetapan zakat %1 tidak memiliki hasil: statusnya %2.</translation>
    </message>
    <message>
        <source>The totals of zakat run %1 are not those of its results.</source>
        <translation>Total penetapan zakat %1 tidak sama dengan jumlah hasilnya.</translation>
    </message>
    <message>
        <source>Zakat runs %1 and %2 charge one holder twice in a Hijri year.</source>
        <translation>Penetapan zakat %1 dan %2 mengenakan zakat dua kali kepada satu pemilik dalam satu tahun Hijriah.</translation>
    </message>
    <message>
        <source>Account %1 was opened in %2, and is now in %3.</source>
        <translation>Rekening %1 dibuka dalam %2, dan kini dalam %3.</translation>
    </message>
    <message>
        <source>Check the price of %1, %2. %3</source>
        <translation>Periksa harga pada %1, %2. %3</translation>
    </message>
    <message>
        <source>Held at the start</source>
        <translation>Saldo awal</translation>
    </message>
    <message>
        <source>Zakat received</source>
        <translation>Penerimaan zakat</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>Imbal hasil</translation>
    </message>
    <message>
        <source>Total sources</source>
        <translation>Total sumber</translation>
    </message>
    <message>
        <source>Total uses</source>
        <translation>Total penyaluran</translation>
    </message>
    <message>
        <source>Held at the end</source>
        <translation>Saldo akhir</translation>
    </message>
    <message>
        <source>Due in all</source>
        <translation>Total terutang</translation>
    </message>
    <message>
        <source>Account %1 has no balance on or before %2.</source>
        <translation>Rekening %1 tidak memiliki saldo pada atau sebelum %2.</translation>
    </message>
    <message>
        <source>This holder had no balance in run %1.</source>
        <translation>Pemilik ini tidak memiliki saldo dalam penetapan %1.</translation>
    </message>
    <message>
        <source>Worked out again, this holder&apos;s result is not the one that run %1 stored. Check the book: its records may have been changed from outside.</source>
        <translation>Setelah dihitung ulang, hasil pemilik ini berbeda dari yang disimpan penetapan %1. Periksa buku: catatannya mungkin telah diubah dari luar.</translation>
    </message>
    <message>
        <source>The zakat cannot be worked out, for want of a price.</source>
        <translation>Zakat tidak dapat dihitung, karena harga tidak ada.</translation>
    </message>
    <message>
        <source>Zakat assessment</source>
        <translation>Penilaian zakat</translation>
    </message>
    <message>
        <source>Run %1, as of %2</source>
        <translation>Penetapan %1, per %2</translation>
    </message>
    <message>
        <source>As of %1</source>
        <translation>Per %1</translation>
    </message>
    <message>
        <source>NOT APPROVED: nothing is owed by this assessment.</source>
        <translation>BELUM DISETUJUI: penilaian ini tidak menimbulkan kewajiban.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referensi</translation>
    </message>
    <message>
        <source>Zakat statement</source>
        <translation>Laporan zakat</translation>
    </message>
    <message>
        <source>Assessed in all years</source>
        <translation>Dinilai untuk semua tahun</translation>
    </message>
    <message>
        <source>Paid by %1</source>
        <translation>Dibayar hingga %1</translation>
    </message>
    <message>
        <source>When you pay, please give the reference %1.</source>
        <translation>Saat membayar, mohon cantumkan referensi %1.</translation>
    </message>
    <message>
        <source>Zakat calculation</source>
        <translation>Perhitungan zakat</translation>
    </message>
    <message>
        <source>In kind: %1</source>
        <translation>Natura: %1</translation>
    </message>
    <message>
        <source>Under %1</source>
        <translation>Menurut %1</translation>
    </message>
    <message>
        <source>This is worked from the payer&apos;s own figures, and takes the year of holding as complete.</source>
        <translation>Ini dihitung dari angka muzaki sendiri, dengan anggapan haul sudah genap.</translation>
    </message>
    <message>
        <source>Sources and uses of zakat</source>
        <translation>Sumber dan penyaluran zakat</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Sumber</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>Penyaluran</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Pos</translation>
    </message>
    <message>
        <source>Use letters, digits, spaces and hyphens.</source>
        <translation>Gunakan huruf, angka, spasi, dan tanda hubung.</translation>
    </message>
    <message>
        <source>The book already has %1. Open that version to change it.</source>
        <translation>%1 sudah ada di buku. Buka versi itu untuk mengubahnya.</translation>
    </message>
    <message>
        <source>A book has at most %1 versions of policies.</source>
        <translation>Buku memuat paling banyak %1 versi kebijakan.</translation>
    </message>
    <message>
        <source>The book has no policy named %1.</source>
        <translation>Buku tidak memiliki kebijakan bernama %1.</translation>
    </message>
    <message>
        <source>The picture could not be made. Nothing was saved.</source>
        <translation>Gambar tidak dapat dibuat. Tidak ada yang disimpan.</translation>
    </message>
    <message>
        <source>Account</source>
        <comment>a holder&apos;s, or at a bank</comment>
        <translation>Rekening</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the last day</comment>
        <translation>Sampai</translation>
    </message>
    <message>
        <source>Price</source>
        <comment>of a contract</comment>
        <translation>Harga jual</translation>
    </message>
    <message>
        <source>Due</source>
        <comment>a date</comment>
        <translation>Jatuh tempo</translation>
    </message>
    <message>
        <source>Closed</source>
        <comment>when</comment>
        <translation>Ditutup</translation>
    </message>
    <message>
        <source>By</source>
        <comment>an operator</comment>
        <translation>Oleh</translation>
    </message>
    <message>
        <source>Cash</source>
        <comment>an asset</comment>
        <translation>Kas</translation>
    </message>
    <message>
        <source>Working</source>
        <comment>an executor&apos;s state</comment>
        <translation>Bekerja</translation>
    </message>
    <message>
        <source>%1, which may hold %2</source>
        <translation>%1, yang boleh memuat %2</translation>
    </message>
    <message>
        <source>light, dark or system; as last time by default</source>
        <translation>light, dark, atau system; bawaannya seperti terakhir kali</translation>
    </message>
    <message numerus="yes">
        <source>Signed checkpoints cover the entries up to %1, and not yet the %Ln after that.</source>
        <translation>
            <numerusform>Checkpoint bertanda tangan mencakup entri hingga %1, tetapi belum %Ln entri sesudahnya.</numerusform>
        </translation>
    </message>
    <message>
        <source>It has an unknown placeholder. These are known: %1.</source>
        <translation>Ada penanda yang tidak dikenal. Yang dikenal: %1.</translation>
    </message>
</context>
<context>
    <name>diwan::About</name>
    <message>
        <source>Qt %1 on %2, %3</source>
        <translation>Qt %1 di %2, %3</translation>
    </message>
    <message>
        <source>Diwan is free software: you may share and change it under the GNU General Public License, version 3. It comes with no warranty.</source>
        <translation>Diwan adalah perangkat lunak bebas: Anda boleh membagikan dan mengubahnya menurut GNU General Public License, versi 3. Diwan disediakan tanpa garansi.</translation>
    </message>
    <message>
        <source>The window, threads and SQL</source>
        <translation>Jendela, thread, dan SQL</translation>
    </message>
    <message>
        <source>Charts and endpoints</source>
        <translation>Grafik dan endpoint</translation>
    </message>
    <message>
        <source>The book</source>
        <translation>Buku</translation>
    </message>
    <message>
        <source>Public domain</source>
        <translation>Domain publik</translation>
    </message>
    <message>
        <source>The Hijri calendar and encodings</source>
        <translation>Kalender Hijriah dan pengodean</translation>
    </message>
    <message>
        <source>Telling a file&apos;s encoding</source>
        <translation>Mengenali pengodean berkas</translation>
    </message>
    <message>
        <source>Reading workbooks</source>
        <translation>Membaca buku kerja</translation>
    </message>
    <message>
        <source>Writing workbooks</source>
        <translation>Menulis buku kerja</translation>
    </message>
    <message>
        <source>Reaching the providers</source>
        <translation>Menghubungi penyedia</translation>
    </message>
    <message>
        <source>Hashes</source>
        <translation>Hash</translation>
    </message>
    <message>
        <source>Stored secrets</source>
        <translation>Penyimpanan kredensial</translation>
    </message>
    <message>
        <source>Names in thread dumps</source>
        <translation>Nama dalam dump thread</translation>
    </message>
    <message>
        <source>Command lines</source>
        <translation>Baris perintah</translation>
    </message>
    <message>
        <source>The file of settings</source>
        <translation>Berkas pengaturan</translation>
    </message>
    <message>
        <source>Fonts</source>
        <translation>Fon</translation>
    </message>
    <message>
        <source>New books</source>
        <translation>Buku baru</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Pengaturan</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Kunci</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>Log</translation>
    </message>
</context>
<context>
    <name>diwan::AboutDialog</name>
    <message>
        <source>About Diwan</source>
        <translation>Tentang Diwan</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>Versi %1</translation>
    </message>
    <message>
        <source>Diwan</source>
        <translation>Diwan</translation>
    </message>
    <message>
        <source>This installation</source>
        <translation>Instalasi ini</translation>
    </message>
    <message>
        <source>Built with</source>
        <translation>Dibuat dengan</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Lisensi</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Tutup</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistem</translation>
    </message>
</context>
<context>
    <name>diwan::AccountsTab</name>
    <message>
        <source>Account or holder</source>
        <translation>Rekening atau pemilik</translation>
    </message>
    <message>
        <source>Accounts shown</source>
        <translation>Rekening yang ditampilkan</translation>
    </message>
    <message>
        <source>All accounts</source>
        <translation>Semua rekening</translation>
    </message>
    <message>
        <source>Exempt or opted out</source>
        <translation>Dikecualikan/bayar sendiri</translation>
    </message>
    <message>
        <source>Exemption…</source>
        <translation>Pengecualian…</translation>
    </message>
    <message>
        <source>Assess today…</source>
        <translation>Nilai hari ini…</translation>
    </message>
    <message>
        <source>Import accounts</source>
        <translation>Impor rekening</translation>
    </message>
    <message>
        <source>A CSV file or a workbook, with one account&apos;s balance on one day in each row. Accounts with the same holder&apos;s id are pooled.</source>
        <translation>Berkas CSV atau buku kerja, tiap baris berisi saldo satu rekening pada satu tanggal. Rekening dengan ID pemilik yang sama digabung.</translation>
    </message>
    <message>
        <source>Import accounts…</source>
        <translation>Impor rekening…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Rekening</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Rekening</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Pemilik</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>Per</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Tidak dihitung</translation>
    </message>
    <message>
        <source>No accounts yet</source>
        <translation>Belum ada rekening</translation>
    </message>
    <message>
        <source>Import their balances from a CSV file or a workbook.</source>
        <translation>Impor saldonya dari berkas CSV atau buku kerja.</translation>
    </message>
    <message>
        <source>Exemption of %1</source>
        <translation>Pengecualian %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>An account that is exempt or opted out counts for nothing. Approved runs do not change.</source>
        <translation>Rekening yang dikecualikan atau dibayar sendiri zakatnya tidak dihitung. Penetapan yang sudah disetujui tidak berubah.</translation>
    </message>
    <message>
        <source>The account is</source>
        <translation>Status rekening</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>Kept in the book for good</source>
        <translation>Tersimpan permanen di buku</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Dari</translation>
    </message>
    <message>
        <source>The exemption was a mistake: count it for all time</source>
        <translation>Pengecualian ini keliru: hitung untuk semua waktu</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hari ini</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Semua waktu</translation>
    </message>
    <message>
        <source>Account %1: %2.</source>
        <translation>Rekening %1: %2.</translation>
    </message>
</context>
<context>
    <name>diwan::AlertCard</name>
    <message>
        <source>What has happened</source>
        <translation>Yang terjadi</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Yang perlu dilakukan</translation>
    </message>
    <message>
        <source>Its advice then</source>
        <translation>Saran saat itu</translation>
    </message>
</context>
<context>
    <name>diwan::AlertRow</name>
    <message>
        <source>Show</source>
        <translation>Lihat</translation>
    </message>
</context>
<context>
    <name>diwan::AlertSteps</name>
    <message>
        <source>Messages sent: %1 of %2.</source>
        <translation>Pesan terkirim: %1 dari %2.</translation>
    </message>
    <message>
        <source>Open the dump</source>
        <translation>Buka dump</translation>
    </message>
    <message>
        <source>What every worker was doing when the alert was raised</source>
        <translation>Yang dikerjakan setiap pekerja saat peringatan muncul</translation>
    </message>
    <message>
        <source>Charts then</source>
        <translation>Grafik saat itu</translation>
    </message>
    <message>
        <source>The executors&apos; charts at the time when it began</source>
        <translation>Grafik eksekutor pada saat peringatan dimulai</translation>
    </message>
    <message>
        <source>Change limits</source>
        <translation>Ubah batas</translation>
    </message>
    <message>
        <source>Show services</source>
        <translation>Lihat layanan</translation>
    </message>
    <message>
        <source>Resend now</source>
        <translation>Kirim ulang</translation>
    </message>
    <message>
        <source>Set price</source>
        <translation>Atur harga</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>Buka folder</translation>
    </message>
    <message>
        <source>Show threads</source>
        <translation>Lihat thread</translation>
    </message>
</context>
<context>
    <name>diwan::AlertWords</name>
    <message>
        <source>Cut short</source>
        <translation>Terputus</translation>
    </message>
    <message>
        <source>Diwan closed before it had cleared</source>
        <translation>Diwan ditutup sebelum peringatan ini reda</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Reda</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>Kritis</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Waspada</translation>
    </message>
    <message>
        <source>Began %1, and has lasted %2.</source>
        <translation>Dimulai %1, dan sudah berlangsung %2.</translation>
    </message>
    <message>
        <source>Began %1, and had lasted %2 when Diwan closed.</source>
        <translation>Dimulai %1, dan sudah berlangsung %2 saat Diwan ditutup.</translation>
    </message>
    <message>
        <source>Began %1, and cleared after %2. At its worst it said:</source>
        <translation>Dimulai %1, dan reda setelah %2. Pada saat terburuk, isinya:</translation>
    </message>
    <message>
        <source>This seems to be over, and clears if it stays away. %1</source>
        <translation>Tampaknya sudah berlalu, dan akan reda jika tidak muncul lagi. %1</translation>
    </message>
</context>
<context>
    <name>diwan::AlertsPanel</name>
    <message>
        <source>Thresholds</source>
        <translation>Ambang</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Peringatan</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Peringatan</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>Dimulai</translation>
    </message>
    <message>
        <source>Lasted</source>
        <translation>Durasi</translation>
    </message>
    <message>
        <source>No alerts</source>
        <translation>Tidak ada peringatan</translation>
    </message>
    <message>
        <source>Diwan watches its workers, the outside services, the gold price and the disk. When trouble lasts, it says here what has happened and what to do.</source>
        <translation>Diwan memantau pekerjanya, layanan luar, harga emas, dan disk. Jika masalah berlanjut, di sini dijelaskan apa yang terjadi dan apa yang perlu dilakukan.</translation>
    </message>
    <message>
        <source>That alert is no longer kept.</source>
        <translation>Peringatan itu sudah tidak disimpan.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln alerts are active</source>
        <translation>
            <numerusform>%Ln peringatan aktif</numerusform>
        </translation>
    </message>
    <message>
        <source>No alert is active</source>
        <translation>Tidak ada peringatan aktif</translation>
    </message>
</context>
<context>
    <name>diwan::AnniversariesTab</name>
    <message>
        <source>How far ahead</source>
        <translation>Rentang ke depan</translation>
    </message>
    <message>
        <source>Next 30 days</source>
        <translation>30 hari ke depan</translation>
    </message>
    <message>
        <source>Next 7 days</source>
        <translation>7 hari ke depan</translation>
    </message>
    <message>
        <source>Next 90 days</source>
        <translation>90 hari ke depan</translation>
    </message>
    <message>
        <source>Next year</source>
        <translation>Setahun ke depan</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Kebijakan</translation>
    </message>
    <message>
        <source>Anniversaries</source>
        <translation>Jatuh haul</translation>
    </message>
    <message>
        <source>Year ends</source>
        <translation>Haul genap</translation>
    </message>
    <message>
        <source>Hijri</source>
        <translation>Hijriah</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Pemilik</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Year began</source>
        <translation>Haul dimulai</translation>
    </message>
    <message>
        <source>Wealth today</source>
        <translation>Harta hari ini</translation>
    </message>
    <message>
        <source>Reading every account…</source>
        <translation>Membaca semua rekening…</translation>
    </message>
    <message>
        <source>The first %1 of %2</source>
        <translation>%1 pertama dari %2</translation>
    </message>
    <message>
        <source>Coming up: %1</source>
        <translation>Akan datang: %1</translation>
    </message>
    <message>
        <source>Passed, and awaiting a run: %1</source>
        <translation>Sudah lewat, menunggu penetapan: %1</translation>
    </message>
    <message>
        <source>No price: %1</source>
        <translation>Tanpa harga: %1</translation>
    </message>
    <message>
        <source>No year ends in this time</source>
        <translation>Tidak ada haul yang genap dalam rentang ini</translation>
    </message>
    <message>
        <source>A holder&apos;s year begins on the first day that their wealth reaches the nisab.</source>
        <translation>Haul seorang pemilik dimulai pada hari pertama hartanya mencapai nisab.</translation>
    </message>
    <message>
        <source>Show working…</source>
        <translation>Lihat perhitungan…</translation>
    </message>
</context>
<context>
    <name>diwan::ApprovalForms</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1
%2

It is checked again, and then carried out at once in the name of %3.</source>
        <translation>%1
%2

Pengajuan diperiksa lagi, lalu langsung dilaksanakan atas nama %3.</translation>
    </message>
    <message>
        <source>Approve request %1</source>
        <translation>Setujui pengajuan %1</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Setujui</translation>
    </message>
    <message>
        <source>Request %1 is approved, and carried out.</source>
        <translation>Pengajuan %1 disetujui dan dilaksanakan.</translation>
    </message>
    <message>
        <source>Reject request %1</source>
        <translation>Tolak pengajuan %1</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Tolak</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>%1 will see it</source>
        <translation>%1 akan melihatnya</translation>
    </message>
    <message>
        <source>Request %1 is rejected.</source>
        <translation>Pengajuan %1 ditolak.</translation>
    </message>
    <message>
        <source>Withdraw request %1</source>
        <translation>Tarik pengajuan %1</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>Tarik</translation>
    </message>
    <message>
        <source>Request %1 is withdrawn.</source>
        <translation>Pengajuan %1 ditarik.</translation>
    </message>
    <message>
        <source>All that is waiting is your own, so another operator must approve it.</source>
        <translation>Semua yang menunggu adalah pengajuan Anda sendiri, jadi harus disetujui operator lain.</translation>
    </message>
    <message>
        <source>Approve several</source>
        <translation>Setujui beberapa</translation>
    </message>
    <message>
        <source>Each is checked again, and carried out. One that is refused does not stop the rest.</source>
        <translation>Masing-masing diperiksa lagi, lalu dilaksanakan. Yang ditolak tidak menghentikan yang lain.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1. Asked by %2.</source>
        <translation>%1. Diajukan oleh %2.</translation>
    </message>
    <message>
        <source>Approve %1</source>
        <translation>Setujui %1</translation>
    </message>
    <message>
        <source>Request %1: %2</source>
        <translation>Pengajuan %1: %2</translation>
    </message>
    <message>
        <source>Approved and carried out: %1 of %2.</source>
        <translation>Disetujui dan dilaksanakan: %1 dari %2.</translation>
    </message>
    <message>
        <source>Activation limit</source>
        <translation>Batas aktivasi</translation>
    </message>
    <message>
        <source>Set limit</source>
        <translation>Atur batas</translation>
    </message>
    <message>
        <source>A contract whose price is above the limit waits for approval before it is activated. Once there is a limit, so does each in a currency that has none.</source>
        <translation>Akad yang harganya di atas batas menunggu persetujuan sebelum diaktifkan. Begitu ada batas, akad dalam mata uang yang tidak memiliki batas juga menunggu.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Batas</translation>
    </message>
    <message>
        <source>Empty, to lift it</source>
        <translation>Kosongkan untuk mencabut</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>There is no limit now.</source>
        <translation>Saat ini tidak ada batas.</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>Saat ini: %1</translation>
    </message>
    <message>
        <source>The activation limit is changed.</source>
        <translation>Batas aktivasi diubah.</translation>
    </message>
</context>
<context>
    <name>diwan::ApprovalsPage</name>
    <message>
        <source>Approvals</source>
        <translation>Persetujuan</translation>
    </message>
    <message>
        <source>What one operator has asked for, and another must agree to</source>
        <translation>Yang diajukan satu operator dan harus disetujui operator lain</translation>
    </message>
    <message>
        <source>Which requests</source>
        <translation>Pengajuan yang ditampilkan</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Menunggu</translation>
    </message>
    <message>
        <source>Decided</source>
        <translation>Diputuskan</translation>
    </message>
    <message>
        <source>Activation limit…</source>
        <translation>Batas aktivasi…</translation>
    </message>
    <message>
        <source>Approve several…</source>
        <translation>Setujui beberapa…</translation>
    </message>
    <message>
        <source>Approve…</source>
        <translation>Setujui…</translation>
    </message>
    <message>
        <source>Reject…</source>
        <translation>Tolak…</translation>
    </message>
    <message>
        <source>Withdraw…</source>
        <translation>Tarik…</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>Pengajuan</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>No.</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>Pengajuan</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Asked by</source>
        <translation>Diajukan oleh</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Nothing has been decided yet</source>
        <translation>Belum ada yang diputuskan</translation>
    </message>
    <message>
        <source>Each request stays here for good.</source>
        <translation>Setiap pengajuan tersimpan permanen di sini.</translation>
    </message>
    <message>
        <source>You are the only operator</source>
        <translation>Anda satu-satunya operator</translation>
    </message>
    <message>
        <source>Your refunds, payouts and write-offs go through, and are audited as self-approved. Add an approver, and they wait here.</source>
        <translation>Pengembalian, penyaluran, dan hapus buku Anda langsung diproses, dan diaudit sebagai disetujui sendiri. Tambahkan penyetuju agar semuanya menunggu di sini.</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>Tidak ada yang menunggu</translation>
    </message>
    <message>
        <source>Refunds, payouts, write-offs and the like wait here for a second operator.</source>
        <translation>Pengembalian, penyaluran, hapus buku, dan sejenisnya menunggu operator kedua di sini.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 oleh %2</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>Diajukan</translation>
    </message>
    <message>
        <source>Because</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>It is your own, so another operator must approve it.</source>
        <translation>Ini pengajuan Anda sendiri, jadi harus disetujui operator lain.</translation>
    </message>
    <message>
        <source>It waits for an approver or an administrator.</source>
        <translation>Menunggu penyetuju atau administrator.</translation>
    </message>
</context>
<context>
    <name>diwan::AttentionList</name>
    <message>
        <source>Needs attention</source>
        <translation>Perlu perhatian</translation>
    </message>
    <message>
        <source>Nothing needs you</source>
        <translation>Tidak ada yang perlu ditangani</translation>
    </message>
    <message>
        <source>Payments, receipts and contracts are in order.</source>
        <translation>Pembayaran, kuitansi, dan akad dalam keadaan beres.</translation>
    </message>
</context>
<context>
    <name>diwan::AuditPage</name>
    <message>
        <source>Audit log</source>
        <translation>Log audit</translation>
    </message>
    <message>
        <source>Who did what, in a chain that shows any change</source>
        <translation>Siapa melakukan apa, dalam rantai yang menampakkan setiap perubahan</translation>
    </message>
    <message>
        <source>Entries and traces</source>
        <translation>Entri dan jejak</translation>
    </message>
    <message>
        <source>Not verified yet</source>
        <translation>Belum diverifikasi</translation>
    </message>
    <message>
        <source>Entries a minute by outcome</source>
        <translation>Entri per menit menurut hasil</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>Menit</translation>
    </message>
    <message>
        <source>No entries in the last half hour</source>
        <translation>Tidak ada entri dalam setengah jam terakhir</translation>
    </message>
    <message>
        <source>Anything, or a trace</source>
        <translation>Apa saja, atau jejak</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>All outcomes</source>
        <translation>Semua hasil</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Operasi</translation>
    </message>
    <message>
        <source>All operations</source>
        <translation>Semua operasi</translation>
    </message>
    <message>
        <source>Donations</source>
        <translation>Donasi</translation>
    </message>
    <message>
        <source>Zakat</source>
        <translation>Zakat</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Harga</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Rekening</translation>
    </message>
    <message>
        <source>Contracts</source>
        <translation>Akad</translation>
    </message>
    <message>
        <source>Ledger</source>
        <translation>Buku besar</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Pembayaran</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Pesan</translation>
    </message>
    <message>
        <source>Approvals</source>
        <translation>Persetujuan</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Views of donors</source>
        <translation>Akses data donatur</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Ekspor…</translation>
    </message>
    <message>
        <source>Check whole book</source>
        <translation>Periksa seluruh buku</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>Verifikasi</translation>
    </message>
    <message>
        <source>Entries a minute</source>
        <translation>Entri per menit</translation>
    </message>
    <message>
        <source>Verify against a file…</source>
        <translation>Verifikasi dengan berkas…</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entri</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Jejak</translation>
    </message>
    <message>
        <source>Open trace</source>
        <translation>Buka jejak</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Tutup</translation>
    </message>
    <message>
        <source>Audit entries</source>
        <translation>Entri audit</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entri</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Waktu</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Rincian</translation>
    </message>
    <message>
        <source>Entry %1: %2</source>
        <translation>Entri %1: %2</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumen</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Pesan</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Jejak</translation>
    </message>
    <message>
        <source>Hash</source>
        <translation>Hash</translation>
    </message>
    <message>
        <source>Accept…</source>
        <translation>Terima…</translation>
    </message>
    <message>
        <source>The book failed its check</source>
        <translation>Buku tidak lolos pemeriksaan</translation>
    </message>
    <message>
        <source>Verifying…</source>
        <translation>Memverifikasi…</translation>
    </message>
    <message>
        <source>Broken at entry %1</source>
        <translation>Putus di entri %1</translation>
    </message>
    <message>
        <source>Verified to entry %1</source>
        <translation>Terverifikasi hingga entri %1</translation>
    </message>
    <message>
        <source>The chain is unbroken, and matches the records. Entries verified: %1.</source>
        <translation>Rantai utuh dan sesuai dengan catatan. Entri terverifikasi: %1.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Memeriksa…</translation>
    </message>
    <message>
        <source>The book is sound: its file, audit chain, journal and records all agree.</source>
        <translation>Buku dalam keadaan baik: berkas, rantai audit, jurnal, dan catatannya saling sesuai.</translation>
    </message>
    <message>
        <source>And %1 more, which diwan-cli check lists.</source>
        <translation>Dan %1 lagi, yang dirinci oleh diwan-cli check.</translation>
    </message>
</context>
<context>
    <name>diwan::BackupsPanel</name>
    <message>
        <source>Back up now</source>
        <translation>Cadangkan sekarang</translation>
    </message>
    <message>
        <source>Copy to a file…</source>
        <translation>Salin ke berkas…</translation>
    </message>
    <message>
        <source>Back up to…</source>
        <translation>Cadangkan ke…</translation>
    </message>
    <message>
        <source>Copy to a server…</source>
        <translation>Salin ke server…</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Pengaturan</translation>
    </message>
    <message>
        <source>Changed since</source>
        <translation>Sudah berubah</translation>
    </message>
    <message>
        <source>On schedule</source>
        <translation>Terjadwal</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Cadangan</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Dibuat</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>Cara</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Berkas</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Ukuran</translation>
    </message>
    <message>
        <source>No backups yet</source>
        <translation>Belum ada cadangan</translation>
    </message>
    <message>
        <source>Each is listed here once it is made and verified.</source>
        <translation>Cadangan tampil di sini setelah dibuat dan diverifikasi.</translation>
    </message>
    <message>
        <source>They are in %1. To restore one, close the book and choose Restore on the welcome page.</source>
        <translation>Cadangan ada di %1. Untuk memulihkannya, tutup buku lalu pilih Pulihkan di halaman awal.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Lihat</translation>
    </message>
    <message>
        <source>Back up to a file</source>
        <translation>Cadangkan ke berkas</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>Cadangkan</translation>
    </message>
    <message>
        <source>A backup on another disk outlives this one. It holds all that the book does, and is not encrypted.</source>
        <translation>Cadangan di disk lain tetap aman jika disk ini rusak. Isinya sama dengan seluruh buku, dan tidak dienkripsi.</translation>
    </message>
    <message>
        <source>Diwan books (*.diwan)</source>
        <translation>Buku Diwan (*.diwan)</translation>
    </message>
    <message>
        <source>Copy the book to a server</source>
        <translation>Salin buku ke server</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Salin</translation>
    </message>
    <message>
        <source>Several desks can then share it. Name an empty PostgreSQL database, and the user who owns it. Close the book at every other desk first.</source>
        <translation>Beberapa meja kerja lalu dapat memakainya bersama. Sebutkan basis data PostgreSQL yang kosong dan pengguna pemiliknya. Tutup dahulu buku di semua meja kerja lain.</translation>
    </message>
    <message>
        <source>Copy the book to a file</source>
        <translation>Salin buku ke berkas</translation>
    </message>
    <message>
        <source>To go back to working at one desk. Close the book at every other desk first.</source>
        <translation>Untuk kembali bekerja di satu meja kerja. Tutup dahulu buku di semua meja kerja lain.</translation>
    </message>
    <message>
        <source>The backup is made and verified: %1</source>
        <translation>Cadangan telah dibuat dan diverifikasi: %1</translation>
    </message>
</context>
<context>
    <name>diwan::BalancesTab</name>
    <message>
        <source>Day of the trial balance</source>
        <translation>Tanggal neraca saldo</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hari ini</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>Per akhir</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Laporan</translation>
    </message>
    <message>
        <source>Trial balance</source>
        <translation>Neraca saldo</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Akun</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Jenis</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>Debit</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Kredit</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Seimbang</translation>
    </message>
    <message>
        <source>Out of balance</source>
        <translation>Tidak seimbang</translation>
    </message>
    <message>
        <source>Debits %1 · credits %2</source>
        <translation>Debit %1 · kredit %2</translation>
    </message>
    <message>
        <source>Nothing in %1 up to %2</source>
        <translation>Tidak ada apa pun dalam %1 hingga %2</translation>
    </message>
    <message>
        <source>Gifts, payouts and contracts post here by themselves. Opening balances are a new entry.</source>
        <translation>Donasi, penyaluran, dan akad terposting otomatis di sini. Saldo awal dimasukkan sebagai entri baru.</translation>
    </message>
    <message>
        <source>There is no trial balance to show</source>
        <translation>Tidak ada neraca saldo untuk ditampilkan</translation>
    </message>
</context>
<context>
    <name>diwan::BankForms</name>
    <message>
        <source>Import a bank statement</source>
        <translation>Impor rekening koran</translation>
    </message>
    <message>
        <source>camt.053, MT940, OFX, or the bank&apos;s table. Entries that the book has already are left out.</source>
        <translation>camt.053, MT940, OFX, atau tabel dari bank. Mutasi yang sudah ada di buku dilewati.</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Rekening</translation>
    </message>
    <message>
        <source>Optional, if the file names none</source>
        <translation>Opsional, jika tak disebut di berkas</translation>
    </message>
    <message>
        <source>Import statement…</source>
        <translation>Impor rekening koran…</translation>
    </message>
    <message>
        <source>No match is suggested.</source>
        <translation>Tidak ada saran pencocokan.</translation>
    </message>
    <message>
        <source>Confirm the suggestions</source>
        <translation>Konfirmasi saran</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Konfirmasi</translation>
    </message>
    <message>
        <source>Matching posts nothing to the ledger, and each match can be taken back.</source>
        <translation>Pencocokan tidak memposting apa pun ke buku besar, dan dapat dibatalkan satu per satu.</translation>
    </message>
    <message>
        <source>By reference: %1</source>
        <translation>Menurut referensi: %1</translation>
    </message>
    <message>
        <source>By amount, date and name: %1</source>
        <translation>Menurut jumlah, tanggal, dan nama: %1</translation>
    </message>
    <message>
        <source>By amount and date alone: %1</source>
        <translation>Menurut jumlah dan tanggal saja: %1</translation>
    </message>
    <message>
        <source>Entries that will be matched: %1.</source>
        <translation>Mutasi yang akan dicocokkan: %1.</translation>
    </message>
    <message>
        <source>Entries matched: %1.</source>
        <translation>Mutasi dicocokkan: %1.</translation>
    </message>
    <message>
        <source>%1 Left out, since they had changed meanwhile: %2.</source>
        <translation>%1 Dilewati karena baru saja berubah: %2.</translation>
    </message>
    <message>
        <source>Book and match</source>
        <translation>Bukukan dan cocokkan</translation>
    </message>
    <message>
        <source>%1 came in on %2. The bank says: %3</source>
        <translation>%1 masuk pada %2. Keterangan bank: %3</translation>
    </message>
    <message>
        <source>see Match by hand</source>
        <translation>lihat Cocokkan manual</translation>
    </message>
    <message>
        <source>%1
The book may have this money already, and would then count it twice: %2.</source>
        <translation>%1
Uang ini mungkin sudah ada di buku, sehingga akan terhitung dua kali: %2.</translation>
    </message>
    <message>
        <source>Book as a donation</source>
        <translation>Bukukan sebagai donasi</translation>
    </message>
    <message>
        <source>A name, or Anonymous</source>
        <translation>Nama, atau Anonim</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Optional, for the receipt</source>
        <translation>Opsional, untuk kuitansi</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telepon</translation>
    </message>
    <message>
        <source>A gift of %1 by transfer will go to the %2 fund.</source>
        <translation>Donasi %1 lewat transfer akan masuk ke dana %2.</translation>
    </message>
    <message>
        <source>%1 is booked and matched, with receipt %2.</source>
        <translation>%1 dibukukan dan dicocokkan, dengan kuitansi %2.</translation>
    </message>
    <message>
        <source>Book as an instalment</source>
        <translation>Bukukan sebagai angsuran</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>Akad</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>Nomornya</translation>
    </message>
    <message>
        <source>%1 will be paid on %2, the contract of %3, who owes %4.</source>
        <translation>%1 akan dibayarkan untuk %2, akad milik %3, yang sisa kewajibannya %4.</translation>
    </message>
    <message>
        <source>%1 is paid on %2, and matched.</source>
        <translation>%1 dibayarkan untuk %2, dan dicocokkan.</translation>
    </message>
</context>
<context>
    <name>diwan::BankReportTab</name>
    <message>
        <source>Two currencies</source>
        <translation>Dua mata uang</translation>
    </message>
    <message>
        <source>Gap of %1</source>
        <translation>Selisih %1</translation>
    </message>
    <message>
        <source>Adds up</source>
        <translation>Sesuai</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Tidak diperiksa</translation>
    </message>
    <message>
        <source>It lacks an opening or a closing balance.</source>
        <translation>Saldo awal atau saldo akhirnya tidak ada.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>As at</source>
        <translation>Per</translation>
    </message>
    <message>
        <source>The latest</source>
        <translation>Terbaru</translation>
    </message>
    <message>
        <source>At the bank</source>
        <translation>Di bank</translation>
    </message>
    <message>
        <source>In the book</source>
        <translation>Ada di buku</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Selisih</translation>
    </message>
    <message>
        <source>Open items…</source>
        <translation>Pos terbuka…</translation>
    </message>
    <message>
        <source>What explains the difference</source>
        <translation>Penyebab selisih</translation>
    </message>
    <message>
        <source>Explained by</source>
        <translation>Disebabkan oleh</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Mutasi</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Nothing to compare yet</source>
        <translation>Belum ada yang dibandingkan</translation>
    </message>
    <message>
        <source>The bank&apos;s side comes from its statements.</source>
        <translation>Sisi bank berasal dari rekening korannya.</translation>
    </message>
    <message>
        <source>Not named</source>
        <translation>Tanpa nama</translation>
    </message>
    <message>
        <source>Bank statements</source>
        <translation>Rekening koran</translation>
    </message>
    <message>
        <source>Statement to</source>
        <translation>Periode hingga</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Rekening</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Saldo akhir</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Pemeriksaan</translation>
    </message>
    <message>
        <source>No statements yet</source>
        <translation>Belum ada rekening koran</translation>
    </message>
    <message>
        <source>Import one, or drop its file on the window.</source>
        <translation>Impor rekening koran, atau seret berkasnya ke jendela.</translation>
    </message>
    <message>
        <source>At the end of %1</source>
        <translation>Per akhir %1</translation>
    </message>
    <message>
        <source>Counted from zero: no balance is stated</source>
        <translation>Dihitung dari nol: saldo tidak tercantum</translation>
    </message>
    <message>
        <source>Reconciled</source>
        <translation>Terekonsiliasi</translation>
    </message>
    <message>
        <source>Explained below</source>
        <translation>Dijelaskan di bawah</translation>
    </message>
</context>
<context>
    <name>diwan::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>Tutup</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Dan %1 lagi.</translation>
    </message>
</context>
<context>
    <name>diwan::BatchForm</name>
    <message>
        <source>Batch of cash and cheques</source>
        <translation>Batch tunai dan cek</translation>
    </message>
    <message>
        <source>Record the batch</source>
        <translation>Catat batch</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>Count the tray first. Then type each gift, and press Enter. Nothing is recorded until the two agree.</source>
        <translation>Hitung dahulu isi kotak. Lalu ketik tiap donasi dan tekan Enter. Tidak ada yang dicatat sampai keduanya sesuai.</translation>
    </message>
    <message>
        <source>Gifts counted</source>
        <translation>Banyak donasi</translation>
    </message>
    <message>
        <source>Total counted</source>
        <translation>Total terhitung</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Koreksi</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Hapus</translation>
    </message>
    <message>
        <source>The batch was recorded: %1, %2, with receipts %3 to %4.</source>
        <translation>Batch dicatat: %1, %2, dengan kuitansi %3 sampai %4.</translation>
    </message>
    <message>
        <source>Donor, if known</source>
        <translation>Donatur, jika diketahui</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Cheque no.</source>
        <translation>No. cek</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Tambah</translation>
    </message>
    <message>
        <source>Gifts entered</source>
        <translation>Donasi dimasukkan</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>No.</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>Donatur</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Cara bayar</translation>
    </message>
    <message>
        <source>Cash</source>
        <translation>Tunai</translation>
    </message>
    <message>
        <source>Cheque %1</source>
        <translation>Cek %1</translation>
    </message>
    <message>
        <source>No gifts entered yet</source>
        <translation>Belum ada donasi dimasukkan</translation>
    </message>
    <message>
        <source>One with no cheque number is cash.</source>
        <translation>Donasi tanpa nomor cek dianggap tunai.</translation>
    </message>
    <message>
        <source>Type an amount above zero, such as %1.</source>
        <translation>Ketik jumlah di atas nol, misalnya %1.</translation>
    </message>
    <message>
        <source>A batch holds up to %1 gifts.</source>
        <translation>Satu batch memuat hingga %1 donasi.</translation>
    </message>
    <message>
        <source>Add or clear the gift that you are typing first.</source>
        <translation>Tambahkan atau kosongkan dahulu donasi yang sedang Anda ketik.</translation>
    </message>
    <message>
        <source>Entered: %1, %2.</source>
        <translation>Dimasukkan: %1, %2.</translation>
    </message>
    <message>
        <source>%1 That agrees with the count.</source>
        <translation>%1 Sesuai dengan hitungan.</translation>
    </message>
    <message>
        <source>%1 To go: %2, %3.</source>
        <translation>%1 Masih kurang: %2, %3.</translation>
    </message>
    <message>
        <source>%1 That does not agree with the count of %2, %3.</source>
        <translation>%1 Tidak sesuai dengan hitungan %2, %3.</translation>
    </message>
    <message>
        <source>These gifts have not been recorded.</source>
        <translation>Donasi ini belum dicatat.</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Buang semua</translation>
    </message>
</context>
<context>
    <name>diwan::CalculatorDialog</name>
    <message>
        <source>Zakat calculator</source>
        <translation>Kalkulator zakat</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Kebijakan</translation>
    </message>
    <message>
        <source>Zakat due</source>
        <translation>Zakat terutang</translation>
    </message>
    <message>
        <source>For one payer, whose year of holding is complete</source>
        <translation>Untuk satu muzaki yang haulnya sudah genap</translation>
    </message>
    <message>
        <source>Payer</source>
        <translation>Muzaki</translation>
    </message>
    <message>
        <source>The payer&apos;s name</source>
        <translation>Nama muzaki</translation>
    </message>
    <message>
        <source>Working and comparison</source>
        <translation>Perhitungan dan perbandingan</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Perhitungan</translation>
    </message>
    <message>
        <source>Compare policies</source>
        <translation>Bandingkan kebijakan</translation>
    </message>
    <message>
        <source>Save as a PDF…</source>
        <translation>Simpan sebagai PDF…</translation>
    </message>
    <message>
        <source>Take the fitr…</source>
        <translation>Terima fitrah…</translation>
    </message>
    <message>
        <source>Take the payment…</source>
        <translation>Terima pembayaran…</translation>
    </message>
    <message>
        <source>The zakat under each policy</source>
        <translation>Zakat menurut tiap kebijakan</translation>
    </message>
    <message>
        <source>Nisab</source>
        <translation>Nisab</translation>
    </message>
    <message>
        <source>Wealth</source>
        <translation>Harta</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Terutang</translation>
    </message>
    <message>
        <source>In kind</source>
        <translation>Natura</translation>
    </message>
    <message>
        <source>Mend what is marked on the left.</source>
        <translation>Perbaiki yang ditandai di sebelah kiri.</translation>
    </message>
    <message>
        <source>Of which fitr: %1</source>
        <translation>Termasuk fitrah: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The nisab is %1</source>
        <translation>Nisabnya %1</translation>
    </message>
</context>
<context>
    <name>diwan::CalendarTab</name>
    <message>
        <source>The year before</source>
        <translation>Tahun sebelumnya</translation>
    </message>
    <message>
        <source>The year after</source>
        <translation>Tahun berikutnya</translation>
    </message>
    <message>
        <source>Record a sighting…</source>
        <translation>Catat rukyat…</translation>
    </message>
    <message>
        <source>Umm al-Qura</source>
        <translation>Ummul Qura</translation>
    </message>
    <message>
        <source>Sighting</source>
        <translation>Rukyat</translation>
    </message>
    <message>
        <source>Umm al-Qura has %1.</source>
        <translation>Menurut Ummul Qura: %1.</translation>
    </message>
    <message>
        <source>A month beside it may need a sighting too.</source>
        <translation>Bulan di sebelahnya mungkin juga perlu rukyat.</translation>
    </message>
    <message>
        <source>Hijri months</source>
        <translation>Bulan Hijriah</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Bulan</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>Mulai</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Hari</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Dasar</translation>
    </message>
    <message>
        <source>%1 AH</source>
        <translation>%1 H</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>The start of %1</source>
        <translation>Awal %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>This moves the start of this month and of no other. Approved runs do not change.</source>
        <translation>Ini hanya menggeser awal bulan ini, bukan bulan lain. Penetapan yang sudah disetujui tidak berubah.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 (Umm al-Qura)</source>
        <translation>%1 (Ummul Qura)</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Tanggal awal</translation>
    </message>
    <message>
        <source>%1 begins on %2.</source>
        <translation>%1 dimulai pada %2.</translation>
    </message>
</context>
<context>
    <name>diwan::Caller</name>
    <message>
        <source>The work was cancelled.</source>
        <translation>Pekerjaan dibatalkan.</translation>
    </message>
</context>
<context>
    <name>diwan::CharityTab</name>
    <message>
        <source>Pay to a charity…</source>
        <translation>Salurkan dana…</translation>
    </message>
    <message>
        <source>Reverse…</source>
        <translation>Balikkan…</translation>
    </message>
    <message>
        <source>Reversal: %1</source>
        <translation>Pembalikan: %1</translation>
    </message>
    <message>
        <source>(Reversed) %1</source>
        <translation>(Dibalik) %1</translation>
    </message>
    <message>
        <source>Payments to charity</source>
        <translation>Penyaluran dana kebajikan</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Paid to</source>
        <translation>Dibayar kepada</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Cara bayar</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Nothing has been paid to charity</source>
        <translation>Belum ada dana kebajikan yang disalurkan</translation>
    </message>
    <message>
        <source>Late charges are held here until they are given away. They are never income.</source>
        <translation>Denda ditampung di sini sampai disalurkan. Denda tidak pernah menjadi pendapatan.</translation>
    </message>
    <message>
        <source>Held for charity: %1</source>
        <translation>Saldo dana kebajikan: %1</translation>
    </message>
    <message>
        <source>Pay to a charity</source>
        <translation>Salurkan ke lembaga sosial</translation>
    </message>
    <message>
        <source>Record payment</source>
        <translation>Catat pembayaran</translation>
    </message>
    <message>
        <source>Charity</source>
        <translation>Lembaga sosial</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>A payment of %1 to %2 will be recorded.</source>
        <translation>Pembayaran %1 kepada %2 akan dicatat.</translation>
    </message>
    <message>
        <source>%1 was paid to %2.</source>
        <translation>%1 telah dibayarkan kepada %2.</translation>
    </message>
    <message>
        <source>Paid to %1</source>
        <translation>Dibayar kepada %1</translation>
    </message>
</context>
<context>
    <name>diwan::ChartBase</name>
    <message>
        <source>A chart. Press Enter for its numbers as a table.</source>
        <translation>Grafik. Tekan Enter untuk melihat angkanya sebagai tabel.</translation>
    </message>
    <message>
        <source>Show the numbers</source>
        <translation>Tampilkan angkanya</translation>
    </message>
</context>
<context>
    <name>diwan::ChartTab</name>
    <message>
        <source>Title or name</source>
        <translation>Judul atau nama</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Laporan</translation>
    </message>
    <message>
        <source>Add account…</source>
        <translation>Tambah akun…</translation>
    </message>
    <message>
        <source>Its records only</source>
        <translation>Hanya catatannya</translation>
    </message>
    <message>
        <source>Records and manual entries</source>
        <translation>Catatan dan entri manual</translation>
    </message>
    <message>
        <source>Manual entries</source>
        <translation>Entri manual</translation>
    </message>
    <message>
        <source>Chart of accounts</source>
        <translation>Bagan akun</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Akun</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Jenis</translation>
    </message>
    <message>
        <source>Posted to by</source>
        <translation>Diposting dari</translation>
    </message>
    <message>
        <source>Add an account</source>
        <translation>Tambah akun</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Tambah</translation>
    </message>
    <message>
        <source>It is for manual entries, and stays in the chart for good.</source>
        <translation>Akun ini untuk entri manual, dan tersimpan permanen di bagan akun.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Judul</translation>
    </message>
    <message>
        <source>Such as Office rent</source>
        <translation>Misalnya Sewa kantor</translation>
    </message>
    <message>
        <source>%1 was added, as %2.</source>
        <translation>%1 ditambahkan, sebagai %2.</translation>
    </message>
</context>
<context>
    <name>diwan::ColumnLayout</name>
    <message>
        <source>Columns</source>
        <translation>Kolom</translation>
    </message>
    <message>
        <source>Show all, and fit their widths</source>
        <translation>Tampilkan semua, dan paskan lebarnya</translation>
    </message>
</context>
<context>
    <name>diwan::ColumnPicker</name>
    <message>
        <source>Donor</source>
        <translation>Donatur</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>Nama depan</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>Nama belakang</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telepon</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Bahasa</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referensi</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Kuitansi</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Test payment</source>
        <translation>Pembayaran uji</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>Kartu</translation>
    </message>
    <message>
        <source>Kind of fund</source>
        <translation>Jenis dana</translation>
    </message>
    <message>
        <source>Money out</source>
        <translation>Uang keluar</translation>
    </message>
    <message>
        <source>Money in</source>
        <translation>Uang masuk</translation>
    </message>
    <message>
        <source>Debit or credit</source>
        <translation>Debit atau kredit</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Keterangan</translation>
    </message>
    <message>
        <source>Value date</source>
        <translation>Tanggal valuta</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Rekening</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Pemilik</translation>
    </message>
    <message>
        <source>Holder&apos;s id</source>
        <translation>ID pemilik</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Harga</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nomor</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Nasabah</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Pemasok</translation>
    </message>
    <message>
        <source>Asset</source>
        <translation>Aset</translation>
    </message>
    <message>
        <source>Class of asset</source>
        <translation>Golongan aset</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Harga pokok</translation>
    </message>
    <message>
        <source>Down payment</source>
        <translation>Uang muka</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Tingkat margin</translation>
    </message>
    <message>
        <source>Fixed profit</source>
        <translation>Margin tetap</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Bulan</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Mulai</translation>
    </message>
    <message>
        <source>First due</source>
        <translation>Jatuh tempo pertama</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metode</translation>
    </message>
    <message>
        <source>Round to</source>
        <translation>Bulatkan ke</translation>
    </message>
    <message>
        <source>Recognition</source>
        <translation>Pengakuan</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>Regulasi</translation>
    </message>
    <message>
        <source>Late charge rate</source>
        <translation>Tarif denda</translation>
    </message>
    <message>
        <source>Instalments paid</source>
        <translation>Angsuran dibayar</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>Sisa kewajiban</translation>
    </message>
    <message>
        <source>Paid up to</source>
        <translation>Dibayar hingga</translation>
    </message>
    <message>
        <source>Column for %1</source>
        <translation>Kolom untuk %1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Tidak ada</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Kolom %1</translation>
    </message>
</context>
<context>
    <name>diwan::CommandPalette</name>
    <message>
        <source>Search and commands</source>
        <translation>Pencarian dan perintah</translation>
    </message>
    <message>
        <source>A page, a command, a donor, a receipt, a contract or a trace</source>
        <translation>Halaman, perintah, donatur, kuitansi, akad, atau jejak</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>Hasil pencarian</translation>
    </message>
    <message>
        <source>Trace %1</source>
        <translation>Jejak %1</translation>
    </message>
    <message>
        <source>Receipt %1</source>
        <translation>Kuitansi %1</translation>
    </message>
    <message>
        <source>Contract %1</source>
        <translation>Akad %1</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>Donatur</translation>
    </message>
    <message>
        <source>The arrow keys choose, Enter opens, and Escape closes.</source>
        <translation>Tombol panah memilih, Enter membuka, dan Escape menutup.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Mencari…</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Tidak ada yang cocok.</translation>
    </message>
</context>
<context>
    <name>diwan::ConsolePage</name>
    <message>
        <source>%1 › %2</source>
        <translation>%1 › %2</translation>
    </message>
</context>
<context>
    <name>diwan::ContractDetails</name>
    <message>
        <source>Parts of the contract</source>
        <translation>Bagian akad</translation>
    </message>
    <message>
        <source>Instalments that are met, overdue and to come</source>
        <translation>Angsuran yang terbayar, tertunggak, dan mendatang</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Terbayar</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Tertunggak</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>Mendatang</translation>
    </message>
    <message>
        <source>Instalment</source>
        <translation>Angsuran</translation>
    </message>
    <message>
        <source>Reverse…</source>
        <translation>Balikkan…</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Ringkasan</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Jadwal</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Grafik</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Riwayat</translation>
    </message>
    <message>
        <source>%1, late</source>
        <translation>%1, terlambat</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Jatuh tempo</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Margin</translation>
    </message>
    <message>
        <source>Unpaid</source>
        <translation>Belum dibayar</translation>
    </message>
    <message>
        <source>Reversal of no. %1</source>
        <translation>Pembalikan no. %1</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>(Reversed) %1</source>
        <translation>(Dibalik) %1</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>No.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Perihal</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>%1 + %2</source>
        <translation>%1 + %2</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Nasabah</translation>
    </message>
    <message>
        <source>Asset</source>
        <translation>Aset</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, dari %2</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>Sisa kewajiban</translation>
    </message>
    <message>
        <source>Arrears</source>
        <translation>Tunggakan</translation>
    </message>
    <message>
        <source>%1, days late: %2</source>
        <translation>%1, terlambat %2 hari</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>Tagihan berikut</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 pada %2</translation>
    </message>
    <message>
        <source>Late charge owed</source>
        <translation>Denda terutang</translation>
    </message>
    <message>
        <source>Owed back</source>
        <translation>Harus dibayar kembali</translation>
    </message>
    <message>
        <source>Customer&apos;s credit</source>
        <translation>Kelebihan bayar</translation>
    </message>
    <message>
        <source>Saved card</source>
        <translation>Kartu tersimpan</translation>
    </message>
    <message>
        <source>Due instalments are collected from it</source>
        <translation>Angsuran yang jatuh tempo ditagih dari kartu ini</translation>
    </message>
    <message>
        <source>Stopped. %1</source>
        <translation>Dihentikan. %1</translation>
    </message>
    <message>
        <source>Deposit held</source>
        <translation>Uang jaminan</translation>
    </message>
    <message>
        <source>Owed to supplier</source>
        <translation>Utang pemasok</translation>
    </message>
    <message>
        <source>Written off</source>
        <translation>Dihapus buku</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Harga</translation>
    </message>
    <message>
        <source>Cost + profit</source>
        <translation>Pokok + margin</translation>
    </message>
    <message>
        <source>%1 at %2 %</source>
        <translation>%1, %2 %</translation>
    </message>
    <message>
        <source>Down payment</source>
        <translation>Uang muka</translation>
    </message>
    <message>
        <source>Paid in all</source>
        <translation>Total dibayar</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>Dibebaskan</translation>
    </message>
    <message>
        <source>Rebate</source>
        <translation>Potongan</translation>
    </message>
    <message>
        <source>Unearned profit</source>
        <translation>Margin belum diakui</translation>
    </message>
    <message>
        <source>%1, in effect %2 % a year</source>
        <translation>%1, efektif %2 % per tahun</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>Regulasi</translation>
    </message>
    <message>
        <source>Late charge</source>
        <translation>Denda</translation>
    </message>
</context>
<context>
    <name>diwan::ContractForm</name>
    <message>
        <source>New murabaha contract</source>
        <translation>Akad murabahah baru</translation>
    </message>
    <message>
        <source>Record promise</source>
        <translation>Catat janji</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nomor</translation>
    </message>
    <message>
        <source>Such as MUR-1042</source>
        <translation>Misalnya MUR-1042</translation>
    </message>
    <message>
        <source>Promised on</source>
        <translation>Tanggal janji</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>Regulasi</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Nasabah</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Optional, for notices</source>
        <translation>Opsional, untuk notifikasi</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telepon</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Pemasok</translation>
    </message>
    <message>
        <source>Asset</source>
        <translation>Aset</translation>
    </message>
    <message>
        <source>Such as Delivery van</source>
        <translation>Misalnya Mobil boks</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Golongan</translation>
    </message>
    <message>
        <source>Goods</source>
        <translation>Barang</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>Kendaraan</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>Properti</translation>
    </message>
    <message>
        <source>Late charge, % a year</source>
        <translation>Denda, % per tahun</translation>
    </message>
    <message>
        <source>The regime&apos;s own</source>
        <translation>Sesuai regulasi</translation>
    </message>
    <message>
        <source>Profit is earned</source>
        <translation>Margin diakui</translation>
    </message>
    <message>
        <source>Cost %1 + profit %2 = price %3. After %4 down, the first instalment is %5 on %6, and the last %7 on %8.</source>
        <translation>Harga pokok %1 + margin %2 = harga %3. Setelah uang muka %4, angsuran pertama %5 pada %6, dan yang terakhir %7 pada %8.</translation>
    </message>
</context>
<context>
    <name>diwan::ContractPanel</name>
    <message>
        <source>Next step</source>
        <translation>Langkah berikut</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>Dijanjikan</translation>
    </message>
    <message>
        <source>Purchased</source>
        <translation>Dibeli</translation>
    </message>
    <message>
        <source>Possessed</source>
        <translation>Dikuasai</translation>
    </message>
    <message>
        <source>Sold</source>
        <translation>Dijual</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Lainnya</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Collect from a card…</source>
        <translation>Tagih dari kartu…</translation>
    </message>
    <message>
        <source>Stop collecting from the card…</source>
        <translation>Hentikan penagihan kartu…</translation>
    </message>
    <message>
        <source>Save the disclosure…</source>
        <translation>Simpan ringkasan informasi…</translation>
    </message>
    <message>
        <source>Save the letter of settlement…</source>
        <translation>Simpan surat pelunasan…</translation>
    </message>
    <message>
        <source>Open trace</source>
        <translation>Buka jejak</translation>
    </message>
    <message>
        <source>Before import</source>
        <translation>Sebelum impor</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Tidak pernah</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>Mendatang</translation>
    </message>
    <message>
        <source>Collect from a card</source>
        <translation>Tagih dari kartu</translation>
    </message>
    <message>
        <source>Save card</source>
        <translation>Simpan kartu</translation>
    </message>
    <message>
        <source>Each instalment of %1 will be charged to this card when it falls due.</source>
        <translation>Setiap angsuran %1 akan ditagih ke kartu ini saat jatuh tempo.</translation>
    </message>
    <message>
        <source>%1 is due already, and will be charged at the next collection.</source>
        <translation>%1 sudah jatuh tempo, dan akan ditagih pada penagihan berikutnya.</translation>
    </message>
    <message>
        <source>The instalments of %1 will be collected by card.</source>
        <translation>Angsuran %1 akan ditagih lewat kartu.</translation>
    </message>
    <message>
        <source>Stop collecting</source>
        <translation>Hentikan penagihan</translation>
    </message>
    <message>
        <source>The card of %1 will be forgotten.</source>
        <translation>Kartu untuk %1 akan dihapus.</translation>
    </message>
    <message>
        <source>Nothing more is collected by card for %1.</source>
        <translation>Tidak ada lagi penagihan kartu untuk %1.</translation>
    </message>
</context>
<context>
    <name>diwan::ContractsPage</name>
    <message>
        <source>Contracts</source>
        <translation>Akad</translation>
    </message>
    <message>
        <source>Murabaha, from promise to settlement</source>
        <translation>Murabahah, dari janji hingga pelunasan</translation>
    </message>
    <message>
        <source>Parts of the contracts desk</source>
        <translation>Bagian halaman akad</translation>
    </message>
    <message>
        <source>Portfolio</source>
        <translation>Portofolio</translation>
    </message>
    <message>
        <source>Charity</source>
        <translation>Dana kebajikan</translation>
    </message>
    <message>
        <source>Figures in</source>
        <translation>Angka dalam</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Impor…</translation>
    </message>
    <message>
        <source>Quote…</source>
        <translation>Simulasi…</translation>
    </message>
    <message>
        <source>New contract</source>
        <translation>Akad baru</translation>
    </message>
    <message>
        <source>Collect</source>
        <translation>Tagih</translation>
    </message>
    <message>
        <source>Charge saved cards</source>
        <translation>Tagih kartu tersimpan</translation>
    </message>
    <message>
        <source>Each saved card will be charged what its contract has due by today. Diwan also does this by itself while it is open.</source>
        <translation>Setiap kartu tersimpan akan ditagih sebesar kewajiban akadnya yang jatuh tempo hingga hari ini. Diwan juga melakukannya otomatis selama terbuka.</translation>
    </message>
    <message>
        <source>Charge now</source>
        <translation>Tagih sekarang</translation>
    </message>
    <message>
        <source>Nobody is due a reminder.</source>
        <translation>Tidak ada yang perlu diingatkan.</translation>
    </message>
    <message>
        <source>Customers reminded: %1.</source>
        <translation>Nasabah yang diingatkan: %1.</translation>
    </message>
    <message>
        <source>Charge saved cards now…</source>
        <translation>Tagih kartu tersimpan sekarang…</translation>
    </message>
    <message>
        <source>Send reminders now</source>
        <translation>Kirim pengingat sekarang</translation>
    </message>
    <message>
        <source>Import running contracts</source>
        <translation>Impor akad berjalan</translation>
    </message>
    <message>
        <source>A row is one contract that was sold elsewhere, with its terms and what has been paid of its instalments.</source>
        <translation>Satu baris adalah satu akad yang dibuat di tempat lain, dengan ketentuannya dan angsuran yang sudah dibayar.</translation>
    </message>
    <message>
        <source>Paid up to</source>
        <translation>Dibayar hingga</translation>
    </message>
    <message>
        <source>%1 active · %2 in arrears · %3 awaiting a step</source>
        <translation>%1 aktif · %2 menunggak · %3 menunggu langkah</translation>
    </message>
</context>
<context>
    <name>diwan::ContractsTab</name>
    <message>
        <source>Number, customer or asset</source>
        <translation>Nomor, nasabah, atau aset</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>All contracts</source>
        <translation>Semua akad</translation>
    </message>
    <message>
        <source>Awaiting a step</source>
        <translation>Menunggu langkah</translation>
    </message>
    <message>
        <source>In arrears</source>
        <translation>Menunggak</translation>
    </message>
    <message>
        <source>In hardship</source>
        <translation>Masa sulit</translation>
    </message>
    <message>
        <source>Card stopped</source>
        <translation>Kartu dihentikan</translation>
    </message>
    <message>
        <source>Credit, or owed back</source>
        <translation>Lebih bayar, atau bayar kembali</translation>
    </message>
    <message>
        <source>Contracts</source>
        <translation>Akad</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nomor</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Nasabah</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>Sisa kewajiban</translation>
    </message>
    <message>
        <source>No contracts yet</source>
        <translation>Belum ada akad</translation>
    </message>
    <message>
        <source>A contract begins with the customer&apos;s promise to buy.</source>
        <translation>Akad dimulai dengan janji nasabah untuk membeli.</translation>
    </message>
    <message>
        <source>New contract</source>
        <translation>Akad baru</translation>
    </message>
</context>
<context>
    <name>diwan::DayField</name>
    <message>
        <source>%1, as YYYY-MM-DD: Gregorian or Hijri</source>
        <translation>%1, sebagai YYYY-MM-DD: Masehi atau Hijriah</translation>
    </message>
</context>
<context>
    <name>diwan::DaysTab</name>
    <message>
        <source>Closing a day earns the contracts&apos; profit up to it, and locks nothing.</source>
        <translation>Tutup hari mengakui margin akad hingga hari itu, dan tidak mengunci apa pun.</translation>
    </message>
    <message>
        <source>Close the day…</source>
        <translation>Tutup hari…</translation>
    </message>
    <message>
        <source>Close the day</source>
        <translation>Tutup hari</translation>
    </message>
    <message>
        <source>Profit will be earned on every active contract up to this day, with any days that were missed. Entries can still be dated on it.</source>
        <translation>Margin semua akad aktif akan diakui hingga tanggal ini, termasuk hari yang terlewat. Entri masih dapat dibuat pada tanggal ini.</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>%1 is closed. There was no more profit to earn.</source>
        <translation>%1 ditutup. Tidak ada lagi margin untuk diakui.</translation>
    </message>
    <message>
        <source>%1 is closed. Profit earned: %2.</source>
        <translation>%1 ditutup. Margin diakui: %2.</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>Hari yang ditutup</translation>
    </message>
    <message>
        <source>Profit earned</source>
        <translation>Margin diakui</translation>
    </message>
    <message>
        <source>Active contracts</source>
        <translation>Akad aktif</translation>
    </message>
    <message>
        <source>In arrears</source>
        <translation>Menunggak</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>Sisa kewajiban</translation>
    </message>
    <message>
        <source>Over 30 days late</source>
        <translation>Telat &gt;30 hari</translation>
    </message>
    <message>
        <source>Over 90 days late</source>
        <translation>Telat &gt;90 hari</translation>
    </message>
    <message>
        <source>No day has been closed</source>
        <translation>Belum ada hari yang ditutup</translation>
    </message>
    <message>
        <source>Until one is, the contracts&apos; profit stays deferred.</source>
        <translation>Sebelum itu, margin akad tetap ditangguhkan.</translation>
    </message>
    <message>
        <source>Profit earned, by contract</source>
        <translation>Margin diakui, per akad</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>Akad</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Nasabah</translation>
    </message>
    <message>
        <source>Earned</source>
        <translation>Diakui</translation>
    </message>
</context>
<context>
    <name>diwan::DeskWords</name>
    <message>
        <source>Reverse %1</source>
        <translation>Balikkan %1</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Balikkan</translation>
    </message>
    <message>
        <source>%1. The entry stays in the book, and an opposite one is added.</source>
        <translation>%1. Entri tetap ada di buku, dan entri pembalik ditambahkan.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>Kept in the book for good</source>
        <translation>Tersimpan permanen di buku</translation>
    </message>
    <message>
        <source>The entry was reversed.</source>
        <translation>Entri telah dibalik.</translation>
    </message>
    <message>
        <source>Your role does not allow this.</source>
        <translation>Peran Anda tidak mengizinkan ini.</translation>
    </message>
    <message>
        <source>Anonymous</source>
        <translation>Anonim</translation>
    </message>
    <message numerus="yes">
        <source>%Ln gifts</source>
        <translation>
            <numerusform>%Ln donasi</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 · +%n currencies</source>
        <translation>
            <numerusform>%1 · +%n mata uang</numerusform>
        </translation>
    </message>
    <message>
        <source>No change</source>
        <translation>Tidak berubah</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Tidak ada yang cocok</translation>
    </message>
    <message>
        <source>Clear the search, or widen the filters.</source>
        <translation>Kosongkan pencarian, atau longgarkan filter.</translation>
    </message>
    <message>
        <source>The gateway has answered for every payment.</source>
        <translation>Gateway sudah menjawab untuk semua pembayaran.</translation>
    </message>
    <message>
        <source>The gateway has not answered yet. Diwan will ask again by itself.</source>
        <translation>Gateway belum menjawab. Diwan akan bertanya lagi secara otomatis.</translation>
    </message>
    <message>
        <source>Write in</source>
        <translation>Bahasa pesan</translation>
    </message>
    <message>
        <source>The usual language</source>
        <translation>Bahasa bawaan</translation>
    </message>
    <message>
        <source>Saved card</source>
        <translation>Kartu tersimpan</translation>
    </message>
    <message>
        <source>cus_…/pm_…</source>
        <translation>cus_…/pm_…</translation>
    </message>
    <message>
        <source>Stripe&apos;s ids of the customer and the payment method. Never a card&apos;s number.</source>
        <translation>ID nasabah dan metode pembayaran di Stripe. Jangan pernah isi nomor kartu.</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>Kartu uji</translation>
    </message>
    <message>
        <source>One that is accepted</source>
        <translation>Kartu yang diterima</translation>
    </message>
    <message>
        <source>One that is declined</source>
        <translation>Kartu yang ditolak</translation>
    </message>
    <message>
        <source>One whose first answer is lost</source>
        <translation>Kartu yang jawaban pertamanya hilang</translation>
    </message>
</context>
<context>
    <name>diwan::DesksPanel</name>
    <message>
        <source>Who has %1 open. Each reports every two seconds.</source>
        <translation>Siapa yang membuka %1. Masing-masing melapor tiap dua detik.</translation>
    </message>
    <message>
        <source>%1 (this desk)</source>
        <translation>%1 (meja ini)</translation>
    </message>
    <message>
        <source>Desks</source>
        <translation>Meja kerja</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>Komputer</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Jenis</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>Sejak</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Kondisi</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Pekerjaan</translation>
    </message>
    <message>
        <source>Looking for desks</source>
        <translation>Mencari meja kerja</translation>
    </message>
    <message>
        <source>They are listed once the server answers.</source>
        <translation>Daftarnya tampil setelah server menjawab.</translation>
    </message>
    <message>
        <source>The executors of the chosen desk</source>
        <translation>Eksekutor di meja kerja terpilih</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>Eksekutor</translation>
    </message>
    <message>
        <source>Pool size</source>
        <translation>Ukuran pool</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktif</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Antre</translation>
    </message>
    <message>
        <source>No desk is chosen</source>
        <translation>Belum ada meja kerja dipilih</translation>
    </message>
    <message>
        <source>Choose one above to see its executors.</source>
        <translation>Pilih salah satu di atas untuk melihat eksekutornya.</translation>
    </message>
    <message>
        <source>%1, process %2: Diwan %3, on the server as %4</source>
        <translation>%1, proses %2: Diwan %3, di server sebagai %4</translation>
    </message>
</context>
<context>
    <name>diwan::DonationForm</name>
    <message>
        <source>New donation</source>
        <translation>Donasi baru</translation>
    </message>
    <message>
        <source>Take a payment</source>
        <translation>Terima pembayaran</translation>
    </message>
    <message>
        <source>Take donation</source>
        <translation>Terima donasi</translation>
    </message>
    <message>
        <source>Take payment</source>
        <translation>Terima pembayaran</translation>
    </message>
    <message>
        <source>A name, or Anonymous</source>
        <translation>Nama, atau Anonim</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Pemilik</translation>
    </message>
    <message>
        <source>Optional: the id or account whose zakat it pays</source>
        <translation>Opsional: ID atau rekening yang dibayar zakatnya</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Cara bayar</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Optional, for the receipt</source>
        <translation>Opsional, untuk kuitansi</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telepon</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 was recorded. Its receipt is %2.</source>
        <translation>%1 telah dicatat. Kuitansinya %2.</translation>
    </message>
    <message>
        <source>Receipt…</source>
        <translation>Kuitansi…</translation>
    </message>
    <message>
        <source>%1 in cash will be recorded in the %2 fund.</source>
        <translation>%1 tunai akan dicatat di dana %2.</translation>
    </message>
    <message>
        <source>A transfer of %1 will be recorded in the %2 fund.</source>
        <translation>Transfer %1 akan dicatat di dana %2.</translation>
    </message>
    <message>
        <source>The card will be charged %1 for the %2 fund.</source>
        <translation>Kartu akan ditagih %1 untuk dana %2.</translation>
    </message>
    <message>
        <source>A cheque for %1 will be recorded in the %2 fund.</source>
        <translation>Cek senilai %1 akan dicatat di dana %2.</translation>
    </message>
</context>
<context>
    <name>diwan::DonationTables</name>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Kuitansi</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>Donatur</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Cara bayar</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Refunded</source>
        <translation>Dikembalikan</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>Pengiriman</translation>
    </message>
    <message>
        <source>%1, %2 refunded</source>
        <translation>%1, %2 dikembalikan</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Waktu</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Pesan</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>Penerima</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Melalui</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Alamat</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Mengirim</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>Terkirim</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gagal</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Tidak diketahui</translation>
    </message>
    <message>
        <source>No consent</source>
        <translation>Tanpa izin</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Diganti</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>Belum disiapkan</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>SMS</source>
        <translation>SMS</translation>
    </message>
</context>
<context>
    <name>diwan::DonationsPage</name>
    <message>
        <source>Donations</source>
        <translation>Donasi</translation>
    </message>
    <message>
        <source>Every gift, with its donor, fund and receipt</source>
        <translation>Setiap donasi, dengan donatur, dana, dan kuitansinya</translation>
    </message>
    <message>
        <source>Parts of the donation desk</source>
        <translation>Bagian halaman donasi</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Impor…</translation>
    </message>
    <message>
        <source>Batch…</source>
        <translation>Batch…</translation>
    </message>
    <message>
        <source>New donation</source>
        <translation>Donasi baru</translation>
    </message>
    <message>
        <source>Gifts</source>
        <translation>Donasi</translation>
    </message>
    <message>
        <source>Donors</source>
        <translation>Donatur</translation>
    </message>
    <message>
        <source>Funds</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>Recurring</source>
        <translation>Rutin</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Pesan</translation>
    </message>
    <message>
        <source>Card payments</source>
        <translation>Pembayaran kartu</translation>
    </message>
    <message>
        <source>Reconcile</source>
        <translation>Rekonsiliasi</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Bank</translation>
    </message>
</context>
<context>
    <name>diwan::DonorCompleter</name>
    <message>
        <source>Donors with such a name</source>
        <translation>Donatur dengan nama serupa</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>Donatur</translation>
    </message>
    <message>
        <source> · </source>
        <translation> · </translation>
    </message>
</context>
<context>
    <name>diwan::DonorForm</name>
    <message>
        <source>Edit donor</source>
        <translation>Ubah donatur</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>May be sent e-mail</source>
        <translation>Boleh dikirimi email</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telepon</translation>
    </message>
    <message>
        <source>May be sent SMS</source>
        <translation>Boleh dikirimi SMS</translation>
    </message>
    <message>
        <source>The details of %1 were saved.</source>
        <translation>Data %1 telah disimpan.</translation>
    </message>
</context>
<context>
    <name>diwan::DonorsTab</name>
    <message>
        <source>Name, e-mail or phone</source>
        <translation>Nama, email, atau telepon</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ubah…</translation>
    </message>
    <message>
        <source>Statement…</source>
        <translation>Laporan…</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>Hapus…</translation>
    </message>
    <message>
        <source>Likely duplicates…</source>
        <translation>Dugaan duplikat…</translation>
    </message>
    <message>
        <source>Statements for all…</source>
        <translation>Laporan semua…</translation>
    </message>
    <message>
        <source>Donors</source>
        <translation>Donatur</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>Donatur</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Gifts</source>
        <translation>Donasi</translation>
    </message>
    <message>
        <source>This donor&apos;s gifts</source>
        <translation>Donasi donatur ini</translation>
    </message>
    <message>
        <source>No gifts yet</source>
        <translation>Belum ada donasi</translation>
    </message>
    <message>
        <source>No donors yet</source>
        <translation>Belum ada donatur</translation>
    </message>
    <message>
        <source>Each is listed here after their first gift.</source>
        <translation>Donatur tampil di sini setelah donasi pertamanya.</translation>
    </message>
    <message>
        <source>Erase %1</source>
        <translation>Hapus %1</translation>
    </message>
    <message>
        <source>Their name, e-mail address and phone number leave the book for good, and nothing more is sent to them. Their gifts stay, as an anonymous donor&apos;s. Earlier backups and exports still hold the details.</source>
        <translation>Nama, alamat email, dan nomor teleponnya dihapus permanen dari buku, dan tidak ada lagi yang dikirim kepadanya. Donasinya tetap ada, sebagai donasi anonim. Cadangan dan ekspor sebelumnya masih memuat data itu.</translation>
    </message>
    <message>
        <source>Erase for good</source>
        <translation>Hapus permanen</translation>
    </message>
    <message>
        <source>%1 (send nothing)</source>
        <translation>%1 (jangan kirim)</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telepon</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>Total donasi</translation>
    </message>
    <message>
        <source>Last gift</source>
        <translation>Donasi terakhir</translation>
    </message>
</context>
<context>
    <name>diwan::DrillBar</name>
    <message>
        <source>%1 Watch: %2</source>
        <translation>%1 Amati: %2</translation>
    </message>
    <message>
        <source>The drill “%1” passed.</source>
        <translation>Latihan “%1” berhasil.</translation>
    </message>
    <message>
        <source>The drill “%1” failed.</source>
        <translation>Latihan “%1” gagal.</translation>
    </message>
    <message>
        <source>The drill “%1” ended early.</source>
        <translation>Latihan “%1” berakhir lebih awal.</translation>
    </message>
    <message>
        <source>%1, step %2 of %3.</source>
        <translation>%1, langkah %2 dari %3.</translation>
    </message>
    <message>
        <source>Show the alert</source>
        <translation>Lihat peringatan</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Hentikan</translation>
    </message>
</context>
<context>
    <name>diwan::DrillsPanel</name>
    <message>
        <source>Each drill makes real trouble in this demo for up to a minute, waits for its alert to come and go, and then checks the books. The demo&apos;s own traffic rests meanwhile.</source>
        <translation>Setiap latihan menimbulkan gangguan sungguhan di demo ini hingga satu menit, menunggu peringatannya muncul dan reda, lalu memeriksa pembukuan. Selama itu lalu lintas demo dijeda.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Mulai</translation>
    </message>
    <message>
        <source>Start the drill “%1”</source>
        <translation>Mulai latihan “%1”</translation>
    </message>
    <message>
        <source>Watch: %1</source>
        <translation>Amati: %1</translation>
    </message>
    <message>
        <source>Passed at %1; the books check</source>
        <translation>Berhasil pada %1; pembukuan sesuai</translation>
    </message>
    <message>
        <source>Failed at %1</source>
        <translation>Gagal pada %1</translation>
    </message>
    <message>
        <source>Stopped at %1</source>
        <translation>Dihentikan pada %1</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>Berlangsung</translation>
    </message>
</context>
<context>
    <name>diwan::DroppedFile</name>
    <message>
        <source>Donations</source>
        <translation>Donasi</translation>
    </message>
    <message>
        <source>A bank&apos;s statement</source>
        <translation>Rekening koran</translation>
    </message>
    <message>
        <source>Balances of accounts, for zakat</source>
        <translation>Saldo rekening, untuk zakat</translation>
    </message>
    <message>
        <source>Prices of gold or silver</source>
        <translation>Harga emas atau perak</translation>
    </message>
    <message>
        <source>Running contracts</source>
        <translation>Akad berjalan</translation>
    </message>
    <message>
        <source>Import a file</source>
        <translation>Impor berkas</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>Pratinjau…</translation>
    </message>
    <message>
        <source>The headers of %1 could be those of more than one kind of file.</source>
        <translation>Header %1 cocok dengan lebih dari satu jenis berkas.</translation>
    </message>
    <message>
        <source>It holds</source>
        <translation>Isinya</translation>
    </message>
</context>
<context>
    <name>diwan::DuesTab</name>
    <message>
        <source>Holder or id</source>
        <translation>Pemilik atau ID</translation>
    </message>
    <message>
        <source>Holders shown</source>
        <translation>Pemilik yang ditampilkan</translation>
    </message>
    <message>
        <source>All holders</source>
        <translation>Semua pemilik</translation>
    </message>
    <message>
        <source>Yet to pay</source>
        <translation>Belum lunas</translation>
    </message>
    <message>
        <source>Statement…</source>
        <translation>Laporan…</translation>
    </message>
    <message>
        <source>Assign a receipt…</source>
        <translation>Kaitkan kuitansi…</translation>
    </message>
    <message>
        <source>Take payment…</source>
        <translation>Terima bayaran…</translation>
    </message>
    <message>
        <source>In advance</source>
        <translation>Di muka</translation>
    </message>
    <message>
        <source>%1 counts towards later years.</source>
        <translation>%1 diperhitungkan untuk tahun berikutnya.</translation>
    </message>
    <message>
        <source>Settled</source>
        <translation>Lunas</translation>
    </message>
    <message>
        <source>Unpaid</source>
        <translation>Belum dibayar</translation>
    </message>
    <message>
        <source>Part paid</source>
        <translation>Sebagian</translation>
    </message>
    <message>
        <source>What holders owe</source>
        <translation>Kewajiban pemilik</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Pemilik</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Terutang</translation>
    </message>
    <message>
        <source>Paid</source>
        <translation>Dibayar</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>Sisa kewajiban</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Nobody owes zakat yet</source>
        <translation>Belum ada zakat terutang</translation>
    </message>
    <message>
        <source>A holder owes once a run has been approved.</source>
        <translation>Kewajiban pemilik timbul setelah penetapan disetujui.</translation>
    </message>
    <message>
        <source>Review the runs</source>
        <translation>Tinjau penetapan</translation>
    </message>
    <message>
        <source>Assign a receipt</source>
        <translation>Kaitkan kuitansi</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Kaitkan</translation>
    </message>
    <message>
        <source>A gift that is already in the zakat fund will count as a payment by %1.</source>
        <translation>Donasi yang sudah ada di dana zakat akan dihitung sebagai pembayaran oleh %1.</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>Kuitansi</translation>
    </message>
    <message>
        <source>Such as 2026-000123</source>
        <translation>Misalnya 2026-000123</translation>
    </message>
    <message>
        <source>Release it instead, so that it pays for nobody</source>
        <translation>Lepaskan saja, agar tidak membayar zakat siapa pun</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Lepaskan</translation>
    </message>
    <message>
        <source>%1 no longer pays anyone&apos;s zakat.</source>
        <translation>%1 tidak lagi membayar zakat siapa pun.</translation>
    </message>
    <message>
        <source>%1 now counts as paid by %2.</source>
        <translation>%1 kini dihitung sebagai pembayaran oleh %2.</translation>
    </message>
</context>
<context>
    <name>diwan::DumpPanel</name>
    <message>
        <source>Filter by task, thread or line</source>
        <translation>Saring tugas, thread, atau baris</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Any state</source>
        <translation>Semua status</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>Eksekutor</translation>
    </message>
    <message>
        <source>Any executor</source>
        <translation>Semua eksekutor</translation>
    </message>
    <message>
        <source>Dump to compare with</source>
        <translation>Dump pembanding</translation>
    </message>
    <message>
        <source>Compared with %1</source>
        <translation>Dibandingkan dengan %1</translation>
    </message>
    <message>
        <source>No other dump to compare with</source>
        <translation>Tidak ada dump pembanding lain</translation>
    </message>
    <message>
        <source>Compare with…</source>
        <translation>Bandingkan dengan…</translation>
    </message>
</context>
<context>
    <name>diwan::DumpTables</name>
    <message>
        <source>Group like stacks</source>
        <translation>Kelompokkan stack serupa</translation>
    </message>
    <message>
        <source>Fold library calls</source>
        <translation>Lipat panggilan pustaka</translation>
    </message>
    <message>
        <source>Parts of the dump</source>
        <translation>Bagian dump</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Stack</translation>
    </message>
    <message>
        <source>Stack of the chosen row</source>
        <translation>Stack baris terpilih</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 dan %2 lagi</translation>
    </message>
    <message>
        <source>Several</source>
        <translation>Beberapa</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Thread</translation>
    </message>
    <message>
        <source>Thread</source>
        <translation>Thread</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>Eksekutor</translation>
    </message>
    <message>
        <source>Current task</source>
        <translation>Tugas saat ini</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Tugas</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Tugas</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Berjalan</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Antre</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Menunggu</translation>
    </message>
    <message>
        <source>Started by</source>
        <translation>Dimulai oleh</translation>
    </message>
    <message>
        <source>Waiting tasks</source>
        <translation>Tugas menunggu</translation>
    </message>
    <message>
        <source>Named</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Waiting at</source>
        <translation>Menunggu di</translation>
    </message>
    <message>
        <source>Oldest</source>
        <translation>Terlama</translation>
    </message>
    <message>
        <source>Queued tasks</source>
        <translation>Tugas antre</translation>
    </message>
    <message>
        <source>Nothing here matches</source>
        <translation>Tidak ada yang cocok di sini</translation>
    </message>
    <message>
        <source>Try another tab, or clear the filters.</source>
        <translation>Coba tab lain, atau hapus filter.</translation>
    </message>
    <message>
        <source>Nothing here stood still</source>
        <translation>Tidak ada yang mandek di sini</translation>
    </message>
    <message>
        <source>What has moved on is left out.</source>
        <translation>Yang sudah bergerak tidak ditampilkan.</translation>
    </message>
    <message>
        <source>Threads (%1)</source>
        <translation>Thread (%1)</translation>
    </message>
    <message>
        <source>No thread has started</source>
        <translation>Belum ada thread yang dimulai</translation>
    </message>
    <message>
        <source>An executor starts its threads when work first arrives.</source>
        <translation>Eksekutor memulai thread saat tugas pertama tiba.</translation>
    </message>
    <message>
        <source>Tasks (%1)</source>
        <translation>Tugas (%1)</translation>
    </message>
    <message>
        <source>There was no task</source>
        <translation>Tidak ada tugas</translation>
    </message>
    <message>
        <source>Each piece of work is listed here, with where its time went.</source>
        <translation>Setiap tugas tampil di sini, dengan rincian waktunya.</translation>
    </message>
    <message>
        <source>Waiting (%1)</source>
        <translation>Menunggu (%1)</translation>
    </message>
    <message>
        <source>No task was waiting</source>
        <translation>Tidak ada tugas yang menunggu</translation>
    </message>
    <message>
        <source>Tasks that wait for a timer, a reply or the book are listed here.</source>
        <translation>Tugas yang menunggu pewaktu, jawaban, atau buku tampil di sini.</translation>
    </message>
    <message>
        <source>Queued (%1)</source>
        <translation>Antre (%1)</translation>
    </message>
    <message>
        <source>No task was queued</source>
        <translation>Tidak ada tugas yang antre</translation>
    </message>
    <message>
        <source>Tasks that are in line for a thread are listed here.</source>
        <translation>Tugas yang mengantre thread tampil di sini.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Rincian</translation>
    </message>
    <message>
        <source>Where it crashed</source>
        <translation>Lokasi crash</translation>
    </message>
    <message>
        <source>Where the oldest waits</source>
        <translation>Tempat yang terlama menunggu</translation>
    </message>
</context>
<context>
    <name>diwan::DumpVerdict</name>
    <message>
        <source>All that was recorded before it is in the book, and unfinished payments are picked up again. Save this for whoever supports Diwan.</source>
        <translation>Semua yang dicatat sebelumnya ada di buku, dan pembayaran yang belum selesai dilanjutkan. Simpan ini untuk tim dukungan Diwan.</translation>
    </message>
    <message>
        <source>Threads that did not answer: %1.</source>
        <translation>Thread yang tidak menjawab: %1.</translation>
    </message>
    <message>
        <source>%1 had held its thread for %2.</source>
        <translation>%1 telah menahan thread-nya selama %2.</translation>
    </message>
    <message>
        <source>Work had been in line for %1 for %2.</source>
        <translation>Tugas telah mengantre di %1 selama %2.</translation>
    </message>
    <message>
        <source>If a new dump shows the same, save it for whoever supports Diwan.</source>
        <translation>Jika dump baru menunjukkan hal yang sama, simpan untuk tim dukungan Diwan.</translation>
    </message>
    <message>
        <source>Tasks running: %1, waiting for an answer: %2, queued: %3.</source>
        <translation>Tugas berjalan: %1, menunggu jawaban: %2, antre: %3.</translation>
    </message>
    <message>
        <source>Every thread answered. %1</source>
        <translation>Semua thread menjawab. %1</translation>
    </message>
    <message>
        <source>This system gives no stacks. %1</source>
        <translation>Sistem ini tidak menyediakan stack. %1</translation>
    </message>
    <message>
        <source>From %1 to %2 (%3)</source>
        <translation>Dari %1 sampai %2 (%3)</translation>
    </message>
    <message>
        <source>Tasks that went on waiting: %1. That is normal for one that waits for its next time to run.</source>
        <translation>Tugas yang tetap menunggu: %1. Itu wajar bagi tugas yang menunggu jadwal berikutnya.</translation>
    </message>
    <message>
        <source>%1, every thread and queue moved on.
%2</source>
        <translation>%1, semua thread dan antrean bergerak.
%2</translation>
    </message>
    <message>
        <source>%1, some work did not move. Threads held: %2. Tasks left in line: %3.
%4</source>
        <translation>%1, sebagian tugas tidak bergerak. Thread tertahan: %2. Tugas yang masih antre: %3.
%4</translation>
    </message>
</context>
<context>
    <name>diwan::DuplicatesDialog</name>
    <message>
        <source>Likely duplicates</source>
        <translation>Dugaan duplikat</translation>
    </message>
    <message>
        <source>Merge…</source>
        <translation>Gabungkan…</translation>
    </message>
    <message>
        <source>They are two people</source>
        <translation>Mereka orang berbeda</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telepon</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Pairs of donors</source>
        <translation>Pasangan donatur</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Lebih lama</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Lebih baru</translation>
    </message>
    <message>
        <source>Alike in</source>
        <translation>Kesamaan</translation>
    </message>
    <message>
        <source>No likely duplicates</source>
        <translation>Tidak ada dugaan duplikat</translation>
    </message>
    <message>
        <source>No two donors share an e-mail address, a phone number or a name.</source>
        <translation>Tidak ada dua donatur dengan alamat email, nomor telepon, atau nama yang sama.</translation>
    </message>
    <message>
        <source>Merge two donors</source>
        <translation>Gabungkan dua donatur</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Gabungkan</translation>
    </message>
    <message>
        <source>The one that you keep takes the other&apos;s gifts, any detail that it lacks, and the stricter of the two consents. This cannot be undone.</source>
        <translation>Donatur yang Anda pertahankan mendapat donasi dari yang lain, data yang belum dimilikinya, dan izin yang lebih ketat di antara keduanya. Ini tidak dapat diurungkan.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Pertahankan</translation>
    </message>
    <message>
        <source>They are now one donor: %1.</source>
        <translation>Keduanya kini satu donatur: %1.</translation>
    </message>
    <message>
        <source>They will not be suggested again.</source>
        <translation>Keduanya tidak akan disarankan lagi.</translation>
    </message>
</context>
<context>
    <name>diwan::EntryForm</name>
    <message>
        <source>New entry</source>
        <translation>Entri baru</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>Posting</translation>
    </message>
    <message>
        <source>Add a line</source>
        <translation>Tambah baris</translation>
    </message>
    <message>
        <source>For what no record posts: capital, costs, and money moved between cash, bank and card.</source>
        <translation>Untuk yang tidak diposting oleh catatan mana pun: modal, biaya, dan perpindahan uang antara kas, bank, dan kartu.</translation>
    </message>
    <message>
        <source>Memo</source>
        <translation>Memo</translation>
    </message>
    <message>
        <source>Kept in the book for good</source>
        <translation>Tersimpan permanen di buku</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Akun</translation>
    </message>
    <message>
        <source>Whose money</source>
        <translation>Pemilik uang</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>Debit</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Kredit</translation>
    </message>
    <message>
        <source>Entry %1 was posted.</source>
        <translation>Entri %1 telah diposting.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Lihat</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Pilih…</translation>
    </message>
    <message>
        <source>Account of line %1</source>
        <translation>Akun baris %1</translation>
    </message>
    <message>
        <source>Fund of line %1</source>
        <translation>Dana baris %1</translation>
    </message>
    <message>
        <source>The institution</source>
        <translation>Lembaga</translation>
    </message>
    <message>
        <source>Debit of line %1</source>
        <translation>Debit baris %1</translation>
    </message>
    <message>
        <source>Credit of line %1</source>
        <translation>Kredit baris %1</translation>
    </message>
    <message>
        <source>The debits must equal the credits. A blank line is left out.</source>
        <translation>Debit harus sama dengan kredit. Baris kosong diabaikan.</translation>
    </message>
    <message>
        <source>Debits and credits of %1 will be posted.</source>
        <translation>Debit dan kredit sebesar %1 akan diposting.</translation>
    </message>
    <message>
        <source>Still to credit: %1.</source>
        <translation>Kredit masih kurang: %1.</translation>
    </message>
    <message>
        <source>Still to debit: %1.</source>
        <translation>Debit masih kurang: %1.</translation>
    </message>
    <message>
        <source>Choose an account.</source>
        <translation>Pilih akun.</translation>
    </message>
</context>
<context>
    <name>diwan::EntryPanel</name>
    <message>
        <source>Open record</source>
        <translation>Buka catatan</translation>
    </message>
    <message>
        <source>Audit entry</source>
        <translation>Entri audit</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Jejak</translation>
    </message>
    <message>
        <source>Reverse…</source>
        <translation>Balikkan…</translation>
    </message>
    <message>
        <source>Lines of the entry</source>
        <translation>Baris entri</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Akun</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>Debit</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Kredit</translation>
    </message>
    <message>
        <source>No entry is selected</source>
        <translation>Belum ada entri dipilih</translation>
    </message>
    <message>
        <source>Its lines and its record are shown here.</source>
        <translation>Baris dan catatannya tampil di sini.</translation>
    </message>
    <message>
        <source>Entry %1 · %2</source>
        <translation>Entri %1 · %2</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Dibalik</translation>
    </message>
    <message>
        <source>By entry %1</source>
        <translation>Oleh entri %1</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Dicatat</translation>
    </message>
    <message>
        <source>No audit entry vouches for it. Check the book.</source>
        <translation>Tidak ada entri audit yang mendukungnya. Periksa buku.</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 oleh %2</translation>
    </message>
</context>
<context>
    <name>diwan::EventForm</name>
    <message>
        <source>%1: %2, for %3</source>
        <translation>%1: %2, untuk %3</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>Kept in the book for good</source>
        <translation>Tersimpan permanen di buku</translation>
    </message>
    <message>
        <source>The asset fetched, %1</source>
        <translation>Hasil jual aset, %1</translation>
    </message>
    <message>
        <source>Resold, or returned to the supplier</source>
        <translation>Dijual kembali, atau diretur ke pemasok</translation>
    </message>
    <message>
        <source>Amount, %1</source>
        <translation>Jumlah, %1</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Seluruhnya</translation>
    </message>
    <message>
        <source>Down payment by</source>
        <translation>Uang muka lewat</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Cara bayar</translation>
    </message>
    <message>
        <source>Back to the card</source>
        <translation>Kembali ke kartu</translation>
    </message>
    <message>
        <source>On account with the supplier</source>
        <translation>Utang kepada pemasok</translation>
    </message>
    <message>
        <source>Rebate, %1</source>
        <translation>Potongan, %1</translation>
    </message>
    <message>
        <source>What the regime gives</source>
        <translation>Sesuai regulasi</translation>
    </message>
    <message>
        <source>%1. Unearned today: %2</source>
        <translation>%1. Belum diakui per hari ini: %2</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Bulan</translation>
    </message>
    <message>
        <source>Such as 12</source>
        <translation>Misalnya 12</translation>
    </message>
    <message>
        <source>First due</source>
        <translation>Jatuh tempo pertama</translation>
    </message>
    <message>
        <source>The card&apos;s bank has taken the money back already</source>
        <translation>Bank penerbit kartu sudah menarik kembali uangnya</translation>
    </message>
    <message>
        <source>On %1 it would take %2, after a rebate of %3. A day to come can be quoted, but not yet booked.</source>
        <translation>Pada %1 diperlukan %2, setelah potongan %3. Tanggal mendatang dapat disimulasikan, tetapi belum dapat dibukukan.</translation>
    </message>
    <message>
        <source>Letter…</source>
        <translation>Surat…</translation>
    </message>
</context>
<context>
    <name>diwan::EventWords</name>
    <message>
        <source>Record promise</source>
        <translation>Catat janji</translation>
    </message>
    <message>
        <source>Take deposit</source>
        <translation>Terima jaminan</translation>
    </message>
    <message>
        <source>Record purchase</source>
        <translation>Catat pembelian</translation>
    </message>
    <message>
        <source>Pay supplier</source>
        <translation>Bayar pemasok</translation>
    </message>
    <message>
        <source>Record possession</source>
        <translation>Catat penguasaan</translation>
    </message>
    <message>
        <source>Conclude sale</source>
        <translation>Laksanakan penjualan</translation>
    </message>
    <message>
        <source>Cancel contract</source>
        <translation>Batalkan akad</translation>
    </message>
    <message>
        <source>Record broken promise</source>
        <translation>Catat ingkar janji</translation>
    </message>
    <message>
        <source>Import contracts</source>
        <translation>Impor akad</translation>
    </message>
    <message>
        <source>Take payment</source>
        <translation>Terima pembayaran</translation>
    </message>
    <message>
        <source>Take late charge</source>
        <translation>Terima denda</translation>
    </message>
    <message>
        <source>Settle</source>
        <translation>Lunasi</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Balikkan</translation>
    </message>
    <message>
        <source>Refund credit</source>
        <translation>Kembalikan kelebihan</translation>
    </message>
    <message>
        <source>Pass on supplier discount</source>
        <translation>Teruskan diskon pemasok</translation>
    </message>
    <message>
        <source>Waive</source>
        <translation>Bebaskan</translation>
    </message>
    <message>
        <source>Waive late charge</source>
        <translation>Bebaskan denda</translation>
    </message>
    <message>
        <source>Record hardship</source>
        <translation>Catat masa sulit</translation>
    </message>
    <message>
        <source>End hardship</source>
        <translation>Akhiri masa sulit</translation>
    </message>
    <message>
        <source>Reschedule</source>
        <translation>Jadwalkan ulang</translation>
    </message>
    <message>
        <source>Write off</source>
        <translation>Hapus buku</translation>
    </message>
    <message>
        <source>In hardship</source>
        <translation>Masa sulit</translation>
    </message>
    <message numerus="yes">
        <source>%Ln days late</source>
        <translation>
            <numerusform>Telat %Ln hari</numerusform>
        </translation>
    </message>
    <message>
        <source>The card will be charged %1.</source>
        <translation>Kartu akan ditagih %1.</translation>
    </message>
    <message>
        <source>A payment of %1 will be recorded.</source>
        <translation>Pembayaran %1 akan dicatat.</translation>
    </message>
    <message>
        <source>%1 will be owed to %2.</source>
        <translation>%1 akan menjadi utang kepada %2.</translation>
    </message>
    <message>
        <source>A payment of %1 to %2 will be recorded.</source>
        <translation>Pembayaran %1 kepada %2 akan dicatat.</translation>
    </message>
    <message>
        <source>Payments of %1, to %2 and for the direct costs, will be recorded.</source>
        <translation>Pembayaran %1, kepada %2 dan untuk biaya langsung, akan dicatat.</translation>
    </message>
    <message>
        <source>The contract will end, with no sale.</source>
        <translation>Akad akan berakhir tanpa penjualan.</translation>
    </message>
    <message>
        <source>The loss on the asset is %1, of which the deposit bears %2.</source>
        <translation>Kerugian atas aset sebesar %1, dan %2 di antaranya ditutup dari uang jaminan.</translation>
    </message>
    <message>
        <source>It stays the customer&apos;s, and counts towards the price at the sale.</source>
        <translation>Uang ini tetap milik nasabah, dan diperhitungkan dalam harga saat penjualan.</translation>
    </message>
    <message>
        <source>The institution now holds the asset, and bears its risk until the sale. No money moves.</source>
        <translation>Lembaga kini menguasai aset dan menanggung risikonya hingga penjualan. Tidak ada uang yang berpindah.</translation>
    </message>
    <message>
        <source>The asset will be sold for %1, which can never rise.</source>
        <translation>Aset akan dijual seharga %1, dan harga ini tidak boleh naik.</translation>
    </message>
    <message>
        <source>Outstanding %1, less a rebate of %2, plus charges of %3.</source>
        <translation>Sisa kewajiban %1, dikurangi potongan %2, ditambah denda %3.</translation>
    </message>
    <message>
        <source>%1 will go back to the card.</source>
        <translation>%1 akan dikembalikan ke kartu.</translation>
    </message>
    <message>
        <source>The entry of %1 stays in the book, and is undone.</source>
        <translation>Entri sebesar %1 tetap ada di buku, dan dibalik.</translation>
    </message>
    <message>
        <source>A refund of %1 will be recorded.</source>
        <translation>Pengembalian %1 akan dicatat.</translation>
    </message>
    <message>
        <source>The price will fall from %1 to %2.</source>
        <translation>Harga akan turun dari %1 menjadi %2.</translation>
    </message>
    <message>
        <source>%1 will be forgiven. This cannot be undone.</source>
        <translation>%1 akan dibebaskan. Ini tidak dapat diurungkan.</translation>
    </message>
    <message>
        <source>Late charges, reminders and card collections will stop.</source>
        <translation>Denda, pengingat, dan penagihan kartu akan dihentikan.</translation>
    </message>
    <message>
        <source>Late charges, reminders and card collections will go on from this day.</source>
        <translation>Denda, pengingat, dan penagihan kartu berlanjut mulai tanggal ini.</translation>
    </message>
    <message>
        <source>The instalments will be %1, and the last is due on %2. Nothing is added to the price.</source>
        <translation>Angsuran menjadi %1, dan yang terakhir jatuh tempo pada %2. Harga tidak bertambah.</translation>
    </message>
    <message>
        <source>%1 will leave the books. The debt is not forgiven: later payments are recoveries.</source>
        <translation>%1 akan dikeluarkan dari pembukuan. Utang tidak dibebaskan: pembayaran berikutnya dicatat sebagai penerimaan setelah hapus buku.</translation>
    </message>
    <message>
        <source>It earns a rebate of %1.</source>
        <translation>Ini mendapat potongan %1.</translation>
    </message>
    <message>
        <source>The contract will be settled.</source>
        <translation>Akad akan lunas.</translation>
    </message>
    <message>
        <source>The customer will owe %1.</source>
        <translation>Kewajiban nasabah menjadi %1.</translation>
    </message>
    <message>
        <source>%1 of it is in arrears.</source>
        <translation>%1 di antaranya tertunggak.</translation>
    </message>
    <message>
        <source>A late charge of %1 is left.</source>
        <translation>Masih ada denda %1.</translation>
    </message>
    <message>
        <source>%1 will be the customer&apos;s credit, to refund.</source>
        <translation>%1 akan menjadi kelebihan bayar nasabah, untuk dikembalikan.</translation>
    </message>
    <message>
        <source>%1 is promised. Record the purchase of its asset next.</source>
        <translation>Janji untuk %1 tercatat. Selanjutnya, catat pembelian asetnya.</translation>
    </message>
    <message>
        <source>The asset of %1 is bought. Record its possession next.</source>
        <translation>Aset untuk %1 telah dibeli. Selanjutnya, catat penguasaannya.</translation>
    </message>
    <message>
        <source>The asset of %1 is in the institution&apos;s possession. It can now be sold.</source>
        <translation>Aset untuk %1 telah dikuasai lembaga, dan kini dapat dijual.</translation>
    </message>
    <message>
        <source>%1 is active.</source>
        <translation>%1 aktif.</translation>
    </message>
    <message>
        <source>%1 is settled, for %2.</source>
        <translation>%1 lunas, sebesar %2.</translation>
    </message>
    <message>
        <source>Recorded on %1: %2.</source>
        <translation>Dicatat pada akad %1: %2.</translation>
    </message>
    <message>
        <source>Recorded on %1: %2, %3.</source>
        <translation>Dicatat pada akad %1: %2, %3.</translation>
    </message>
</context>
<context>
    <name>diwan::EvidenceForms</name>
    <message>
        <source>Export for an auditor</source>
        <translation>Ekspor untuk auditor</translation>
    </message>
    <message>
        <source>Sign and save</source>
        <translation>Tanda tangani dan simpan</translation>
    </message>
    <message>
        <source>Kept away from this computer, either file later shows whether the log was rewritten or cut short.</source>
        <translation>Jika disimpan di luar komputer ini, berkas mana pun kelak menunjukkan apakah log ditulis ulang atau dipotong.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>The whole log, with its checkpoints</source>
        <translation>Seluruh log, beserta checkpoint</translation>
    </message>
    <message>
        <source>Only the checkpoints</source>
        <translation>Hanya checkpoint</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Berkas</translation>
    </message>
    <message>
        <source>JSON lines (*.jsonl)</source>
        <translation>Baris JSON (*.jsonl)</translation>
    </message>
    <message>
        <source>The log is saved, but could not be signed. %1</source>
        <translation>Log tersimpan, tetapi tidak dapat ditandatangani. %1</translation>
    </message>
    <message>
        <source>Saved in %1, signed up to entry %2.
Public key: %3</source>
        <translation>Disimpan di %1, ditandatangani hingga entri %2.
Kunci publik: %3</translation>
    </message>
    <message>
        <source>Verify against a file</source>
        <translation>Verifikasi dengan berkas</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>Verifikasi</translation>
    </message>
    <message>
        <source>The book is held to checkpoints, or a log, that were exported earlier.</source>
        <translation>Buku dibandingkan dengan checkpoint, atau log, yang diekspor sebelumnya.</translation>
    </message>
    <message>
        <source>JSON lines (*.jsonl);;All files (*)</source>
        <translation>Baris JSON (*.jsonl);;Semua berkas (*)</translation>
    </message>
    <message>
        <source>Public key</source>
        <translation>Kunci publik</translation>
    </message>
    <message>
        <source>If given, all must be signed with it</source>
        <translation>Jika diisi, semua harus ditandatangani dengannya</translation>
    </message>
    <message>
        <source>Accept the book as it is</source>
        <translation>Terima buku apa adanya</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Terima</translation>
    </message>
    <message>
        <source>Do this only once you know why the book differs from what was signed, as after a whole disk was restored.</source>
        <translation>Lakukan ini hanya jika Anda tahu mengapa buku berbeda dari yang ditandatangani, misalnya setelah seluruh disk dipulihkan.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>Kept in the audit log, with the finding</source>
        <translation>Disimpan di log audit, bersama temuannya</translation>
    </message>
    <message>
        <source>Whatever is missing stays missing. Checkpoints that were exported earlier will still show it.</source>
        <translation>Yang hilang tetap hilang. Checkpoint yang diekspor sebelumnya akan tetap menunjukkannya.</translation>
    </message>
</context>
<context>
    <name>diwan::Executor</name>
    <message>
        <source>The %1 executor is shutting down and takes no new work.</source>
        <translation>Eksekutor %1 sedang dimatikan dan tidak menerima tugas baru.</translation>
    </message>
    <message>
        <source>The %1 executor is full. Try again in a moment.</source>
        <translation>Eksekutor %1 penuh. Coba lagi sebentar lagi.</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorCard</name>
    <message>
        <source>Pool size, active and queued of %1</source>
        <translation>Ukuran pool, aktif, dan antre pada %1</translation>
    </message>
    <message>
        <source>%1 waiting</source>
        <translation>%1 menunggu</translation>
    </message>
    <message>
        <source>%1. Pool size %2, active %3, queued %4.</source>
        <translation>%1. Ukuran pool %2, aktif %3, antre %4.</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorDetail</name>
    <message>
        <source>All executors</source>
        <translation>Semua eksekutor</translation>
    </message>
    <message>
        <source>Change limits…</source>
        <translation>Ubah batas…</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>Median</translation>
    </message>
    <message>
        <source>95 %</source>
        <translation>95 %</translation>
    </message>
    <message>
        <source>99 %</source>
        <translation>99 %</translation>
    </message>
    <message>
        <source>Half took no longer than the median. Only one in a hundred took longer than the top line.</source>
        <translation>Separuhnya tidak lebih lama dari median. Hanya satu dari seratus yang melebihi garis teratas.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Thread</translation>
    </message>
    <message>
        <source>The workers on hand, and how many were busy with a task at once.</source>
        <translation>Pekerja yang tersedia, dan berapa yang sibuk dengan tugas secara bersamaan.</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Antre</translation>
    </message>
    <message>
        <source>Tasks in line for a worker. Spikes are normal; only a queue that stays high is trouble.</source>
        <translation>Tugas yang mengantre pekerja. Lonjakan itu wajar; yang bermasalah hanya antrean yang terus tinggi.</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Menunggu</translation>
    </message>
    <message>
        <source>Tasks awaiting an answer. They hold no worker.</source>
        <translation>Tugas yang menunggu jawaban. Tidak ada pekerja yang tertahan olehnya.</translation>
    </message>
    <message>
        <source>For an answer</source>
        <translation>Menunggu jawaban</translation>
    </message>
    <message>
        <source>Overflow</source>
        <translation>Luapan</translation>
    </message>
    <message>
        <source>Tasks that found no room. They were refused, or done by whoever brought them.</source>
        <translation>Tugas yang tidak mendapat tempat. Tugas itu ditolak, atau dikerjakan pengirimnya.</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Ditolak</translation>
    </message>
    <message>
        <source>By the sender</source>
        <translation>Oleh pengirim</translation>
    </message>
    <message>
        <source>Finished a second</source>
        <translation>Selesai per detik</translation>
    </message>
    <message>
        <source>The pace at which tasks ended. The peak is that of the busiest quarter of a second.</source>
        <translation>Laju selesainya tugas. Puncak diambil dari seperempat detik tersibuk.</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Rata-rata</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Puncak</translation>
    </message>
    <message>
        <source>Time queued</source>
        <translation>Waktu antre</translation>
    </message>
    <message>
        <source>How long tasks stood in line before each turn on a worker. %1</source>
        <translation>Lama tugas mengantre sebelum tiap giliran pada pekerja. %1</translation>
    </message>
    <message>
        <source>Time running</source>
        <translation>Waktu jalan</translation>
    </message>
    <message>
        <source>How long tasks held a worker at each turn. %1</source>
        <translation>Lama tugas memakai pekerja pada tiap giliran. %1</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1. %2. %3</source>
        <translation>%1. %2. %3</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Batas</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 dari %2</translation>
    </message>
    <message>
        <source>Peak %1 of %2</source>
        <translation>Puncak %1 dari %2</translation>
    </message>
    <message>
        <source>%1 refused</source>
        <translation>%1 ditolak</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>Total %1</translation>
    </message>
    <message>
        <source>Longest %1</source>
        <translation>Terlama %1</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorStrip</name>
    <message>
        <source>Executors</source>
        <translation>Eksekutor</translation>
    </message>
    <message>
        <source>%1 queued</source>
        <translation>%1 antre</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 per detik</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorTrend</name>
    <message>
        <source>Not recorded</source>
        <translation>Tidak terekam</translation>
    </message>
    <message>
        <source>Pool size</source>
        <translation>Ukuran pool</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktif</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Antre</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorWords</name>
    <message>
        <source>Carries each request, receipt and file</source>
        <translation>Menangani permintaan, kuitansi, dan berkas</translation>
    </message>
    <message>
        <source>Works out the zakat of each holder</source>
        <translation>Menghitung zakat setiap pemilik</translation>
    </message>
    <message>
        <source>Reads and writes the records</source>
        <translation>Membaca dan menulis catatan</translation>
    </message>
    <message>
        <source>Calls the card gateway, mail, SMS and prices</source>
        <translation>Memanggil gateway kartu, email, SMS, dan harga</translation>
    </message>
    <message>
        <source>Runs imports and zakat runs</source>
        <translation>Menjalankan impor dan penetapan zakat</translation>
    </message>
    <message>
        <source>%1–%2</source>
        <comment>a range</comment>
        <translation>%1–%2</translation>
    </message>
    <message>
        <source>Limits: threads %1, queue %2</source>
        <translation>Batas: thread %1, antrean %2</translation>
    </message>
    <message>
        <source>When it is full, new work is refused.</source>
        <translation>Saat penuh, tugas baru ditolak.</translation>
    </message>
    <message>
        <source>When it is full, whoever brings more work does it or waits.</source>
        <translation>Saat penuh, pengirim tugas baru mengerjakannya sendiri atau menunggu.</translation>
    </message>
    <message>
        <source>When it is full, new work is cancelled.</source>
        <translation>Saat penuh, tugas baru dibatalkan.</translation>
    </message>
    <message>
        <source>When it is full, the oldest queued work is cancelled.</source>
        <translation>Saat penuh, tugas terlama di antrean dibatalkan.</translation>
    </message>
    <message>
        <source>Pool size: workers (threads) on hand
Active: workers busy with a task
Queued: tasks in line for a worker
Waiting: tasks awaiting an answer

Threads are read on the left, and the queue on the right. Each point is the peak of its time, so spikes are normal; only a queue that stays high is trouble.

Point at one chart to read them all, and click a card to open it large.</source>
        <translation>Ukuran pool: pekerja (thread) yang tersedia
Aktif: pekerja yang sibuk dengan tugas
Antre: tugas yang mengantre pekerja
Menunggu: tugas yang menunggu jawaban

Thread dibaca di kiri, antrean di kanan. Tiap titik adalah puncak pada waktunya, jadi lonjakan itu wajar; yang bermasalah hanya antrean yang terus tinggi.

Arahkan penunjuk ke satu grafik untuk membaca semuanya, dan klik kartu untuk memperbesarnya.</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Refusing work</source>
        <translation>Menolak tugas</translation>
    </message>
    <message>
        <source>%1 had no room for some work. What was refused never started, so try it again when this clears.</source>
        <translation>%1 tidak dapat menampung sebagian tugas. Yang ditolak belum pernah dimulai, jadi coba lagi setelah ini reda.</translation>
    </message>
    <message>
        <source>Backed up</source>
        <translation>Menumpuk</translation>
    </message>
    <message>
        <source>Work is waiting for %1. Nothing is lost. If it does not clear, save a dump from the Threads page.</source>
        <translation>Tugas sedang menunggu %1. Tidak ada yang hilang. Jika tidak reda, simpan dump dari halaman Thread.</translation>
    </message>
    <message>
        <source>Keeping up</source>
        <translation>Lancar</translation>
    </message>
    <message>
        <source>Busy: %1.</source>
        <translation>Sibuk: %1.</translation>
    </message>
    <message>
        <source>Work starts as soon as it arrives.</source>
        <translation>Tugas dimulai begitu tiba.</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorsPage</name>
    <message>
        <source>Executors</source>
        <translation>Eksekutor</translation>
    </message>
    <message>
        <source>The five teams of workers that do everything in Diwan, and the services that they run, live</source>
        <translation>Pantauan langsung lima tim pekerja yang mengerjakan segalanya di Diwan, dan layanan yang dijalankannya</translation>
    </message>
    <message>
        <source>Executors and services</source>
        <translation>Eksekutor dan layanan</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>Layanan</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>Peringatan</translation>
    </message>
    <message>
        <source>Desks</source>
        <translation>Meja kerja</translation>
    </message>
    <message>
        <source>Self-check</source>
        <translation>Uji mandiri</translation>
    </message>
    <message>
        <source>Drills</source>
        <translation>Latihan</translation>
    </message>
    <message>
        <source>The new limits of “%1” are in force.</source>
        <translation>Batas baru “%1” sudah berlaku.</translation>
    </message>
    <message>
        <source>Limits of “%1”</source>
        <translation>Batas “%1”</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorsPanel</name>
    <message>
        <source>1 minute</source>
        <translation>1 menit</translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation>5 menit</translation>
    </message>
    <message>
        <source>15 minutes</source>
        <translation>15 menit</translation>
    </message>
    <message>
        <source>1 hour</source>
        <translation>1 jam</translation>
    </message>
    <message>
        <source>6 hours</source>
        <translation>6 jam</translation>
    </message>
    <message>
        <source>12 hours</source>
        <translation>12 jam</translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 jam</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 hari</translation>
    </message>
    <message>
        <source>Time range</source>
        <translation>Rentang waktu</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Jeda</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Lompat ke</translation>
    </message>
    <message>
        <source>An hour ago</source>
        <translation>Sejam lalu</translation>
    </message>
    <message>
        <source>Last night</source>
        <translation>Tadi malam</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Kemarin</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Ekspor</translation>
    </message>
    <message>
        <source>The charts, as a picture (PNG)…</source>
        <translation>Grafik, sebagai gambar (PNG)…</translation>
    </message>
    <message>
        <source>The figures, for a spreadsheet (CSV)…</source>
        <translation>Angka, untuk spreadsheet (CSV)…</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Sebelumnya</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Berikutnya</translation>
    </message>
    <message>
        <source>Reading the charts</source>
        <translation>Cara membaca grafik</translation>
    </message>
    <message>
        <source>Go live</source>
        <translation>Ke saat ini</translation>
    </message>
    <message>
        <source>The Alerts tab says more.</source>
        <translation>Selengkapnya di tab Peringatan.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>The charts show the past. Now: %1</source>
        <translation>Grafik menampilkan masa lalu. Saat ini: %1</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>Gambar (*.png)</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Berkas CSV (*.csv)</translation>
    </message>
    <message>
        <source>Diwan&apos;s executors, %1 to %2</source>
        <translation>Eksekutor Diwan, %1 sampai %2</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Disimpan sebagai %1.</translation>
    </message>
</context>
<context>
    <name>diwan::ExportForm</name>
    <message>
        <source>Export…</source>
        <translation>Ekspor…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Ekspor</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>The journal, with the filters that are set.</source>
        <translation>Jurnal, sesuai filter yang dipasang.</translation>
    </message>
    <message>
        <source>The trial balance of the chosen day, in every currency.</source>
        <translation>Neraca saldo pada tanggal terpilih, dalam semua mata uang.</translation>
    </message>
    <message>
        <source>The statement that is shown.</source>
        <translation>Laporan yang sedang ditampilkan.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Buku kerja Excel</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>PDF, to print</source>
        <translation>PDF, untuk dicetak</translation>
    </message>
    <message>
        <source>hledger journal</source>
        <translation>Jurnal hledger</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Berkas</translation>
    </message>
    <message>
        <source>Try again…</source>
        <translation>Coba lagi…</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Disimpan sebagai %1.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Mengekspor…</translation>
    </message>
    <message>
        <source>Up to %1 entries or lines</source>
        <translation>Hingga %1 entri atau baris</translation>
    </message>
</context>
<context>
    <name>diwan::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Batal</translation>
    </message>
    <message>
        <source>Such as 50 or %1</source>
        <translation>Misalnya 50 atau %1</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>YYYY-MM-DD</translation>
    </message>
    <message>
        <source>Gregorian, or Hijri such as 1447-09-01</source>
        <translation>Masehi, atau Hijriah seperti 1447-09-01</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>Telusuri…</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Memproses…</translation>
    </message>
    <message>
        <source>%1, required</source>
        <translation>%1, wajib</translation>
    </message>
    <message>
        <source>%1 *</source>
        <translation>%1 *</translation>
    </message>
    <message>
        <source>Someone has ticked this meanwhile.</source>
        <translation>Orang lain baru saja mencentang ini.</translation>
    </message>
    <message>
        <source>Someone has cleared this meanwhile.</source>
        <translation>Orang lain baru saja menghapus centang ini.</translation>
    </message>
    <message>
        <source>Someone has emptied this meanwhile.</source>
        <translation>Orang lain baru saja mengosongkan ini.</translation>
    </message>
    <message>
        <source>Someone has changed this to “%1” meanwhile.</source>
        <translation>Orang lain baru saja mengubah ini menjadi “%1”.</translation>
    </message>
    <message>
        <source>Look at what changed, and save again if it is right.</source>
        <translation>Periksa perubahannya, lalu simpan lagi jika sudah benar.</translation>
    </message>
</context>
<context>
    <name>diwan::FundForm</name>
    <message>
        <source>Unrestricted: its money may go to another fund</source>
        <translation>Tidak terikat: uangnya boleh dipindah ke dana lain</translation>
    </message>
    <message>
        <source>Restricted to its purpose</source>
        <translation>Terikat pada tujuannya</translation>
    </message>
    <message>
        <source>Waqf: only its returns are spent</source>
        <translation>Wakaf: hanya imbal hasilnya yang digunakan</translation>
    </message>
    <message>
        <source>New fund</source>
        <translation>Dana baru</translation>
    </message>
    <message>
        <source>Edit fund</source>
        <translation>Ubah dana</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Such as Winter Appeal</source>
        <translation>Misalnya Peduli Bencana</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Jenis</translation>
    </message>
    <message>
        <source>Donors give on these terms, so they never change.</source>
        <translation>Donatur memberi dengan ketentuan ini, jadi tidak dapat diubah.</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>Tujuan</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opsional</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Target</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Closed to new gifts</source>
        <translation>Ditutup untuk donasi baru</translation>
    </message>
</context>
<context>
    <name>diwan::FundStatementForm</name>
    <message>
        <source>Sources and uses of zakat</source>
        <translation>Sumber dan penyaluran zakat</translation>
    </message>
    <message>
        <source>Save as a PDF</source>
        <translation>Simpan sebagai PDF</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Dari</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Sampai</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Disimpan sebagai %1.</translation>
    </message>
    <message>
        <source>No statement</source>
        <translation>Tidak ada laporan</translation>
    </message>
</context>
<context>
    <name>diwan::FundsTab</name>
    <message>
        <source>Progress to the target</source>
        <translation>Capaian target</translation>
    </message>
    <message>
        <source>The %1 fund was saved.</source>
        <translation>Dana %1 telah disimpan.</translation>
    </message>
    <message>
        <source>New fund</source>
        <translation>Dana baru</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ubah…</translation>
    </message>
    <message>
        <source>Spend…</source>
        <translation>Gunakan…</translation>
    </message>
    <message>
        <source>Record a return…</source>
        <translation>Catat imbal hasil…</translation>
    </message>
    <message>
        <source>Transfer…</source>
        <translation>Transfer…</translation>
    </message>
    <message>
        <source>Reverse…</source>
        <translation>Balikkan…</translation>
    </message>
    <message>
        <source>%1 (closed)</source>
        <translation>%1 (ditutup)</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Funds</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>Held in %1</source>
        <translation>Saldo dalam %1</translation>
    </message>
    <message>
        <source>Of target</source>
        <translation>Dari target</translation>
    </message>
    <message>
        <source>Spending, returns and transfers</source>
        <translation>Pengeluaran, imbal hasil, dan transfer</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Perihal</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Nothing has been spent or moved</source>
        <translation>Belum ada yang digunakan atau dipindah</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Imbal hasil</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>Pembalikan</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>Ke %1</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Dari %1</translation>
    </message>
    <message>
        <source>(Reversed) %1: %2</source>
        <translation>(Dibalik) %1: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>Tujuan</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Jenis</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Target</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Terhimpun</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>May be spent</source>
        <translation>Boleh digunakan</translation>
    </message>
</context>
<context>
    <name>diwan::GiftImport</name>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>As each row says, or else Sadaqah</source>
        <translation>Sesuai tiap baris, jika kosong Sedekah</translation>
    </message>
    <message>
        <source>Collect each row by card</source>
        <translation>Tagih tiap baris lewat kartu</translation>
    </message>
    <message>
        <source>Send each donor a receipt</source>
        <translation>Kirim kuitansi ke tiap donatur</translation>
    </message>
    <message>
        <source>Every row goes to the %1 fund.</source>
        <translation>Semua baris masuk ke dana %1.</translation>
    </message>
    <message>
        <source>Each of these donors&apos; cards will be charged.</source>
        <translation>Kartu setiap donatur ini akan ditagih.</translation>
    </message>
    <message numerus="yes">
        <source>Charge %Ln cards</source>
        <translation>
            <numerusform>Tagih %Ln kartu</numerusform>
        </translation>
    </message>
    <message>
        <source>A receipt will be sent for each of these gifts, however old.</source>
        <translation>Kuitansi akan dikirim untuk setiap donasi ini, termasuk yang sudah lama.</translation>
    </message>
    <message>
        <source>Import donations</source>
        <translation>Impor donasi</translation>
    </message>
    <message>
        <source>A CSV file or a workbook, with a row for each gift. Only the amount is required.</source>
        <translation>Berkas CSV atau buku kerja, satu baris per donasi. Hanya jumlah yang wajib diisi.</translation>
    </message>
</context>
<context>
    <name>diwan::GiftsTab</name>
    <message>
        <source>Donor or receipt</source>
        <translation>Donatur atau kuitansi</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>All funds</source>
        <translation>Semua dana</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Semua waktu</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hari ini</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>7 hari terakhir</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>30 hari terakhir</translation>
    </message>
    <message>
        <source>Last 365 days</source>
        <translation>365 hari terakhir</translation>
    </message>
    <message>
        <source>Donations</source>
        <translation>Donasi</translation>
    </message>
    <message>
        <source>Receipt…</source>
        <translation>Kuitansi…</translation>
    </message>
    <message>
        <source>Refund…</source>
        <translation>Kembalikan…</translation>
    </message>
    <message>
        <source>Open trace</source>
        <translation>Buka jejak</translation>
    </message>
    <message>
        <source>No donations yet</source>
        <translation>Belum ada donasi</translation>
    </message>
    <message>
        <source>Take one now, or import a file of past gifts.</source>
        <translation>Terima donasi sekarang, atau impor berkas donasi terdahulu.</translation>
    </message>
    <message>
        <source>New donation</source>
        <translation>Donasi baru</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>diwan::HeaderBar</name>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>A sandbox: its gateway, mail, SMS and prices are simulated, and no real money moves.</source>
        <translation>Sandbox: gateway, email, SMS, dan harganya disimulasikan, dan tidak ada uang sungguhan yang berpindah.</translation>
    </message>
    <message>
        <source>Pause traffic</source>
        <translation>Jeda lalu lintas</translation>
    </message>
    <message>
        <source>The demo&apos;s made-up donors, assessments and contracts</source>
        <translation>Donatur, penilaian, dan akad rekaan dalam demo</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Resume traffic</source>
        <translation>Lanjutkan lalu lintas</translation>
    </message>
    <message>
        <source>Lock, or switch operator</source>
        <translation>Kunci, atau ganti operator</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Change password…</source>
        <translation>Ubah kata sandi…</translation>
    </message>
    <message>
        <source>Set a password…</source>
        <translation>Atur kata sandi…</translation>
    </message>
</context>
<context>
    <name>diwan::HealthLight</name>
    <message>
        <source>%1 (+%2)</source>
        <translation>%1 (+%2)</translation>
    </message>
</context>
<context>
    <name>diwan::ImportDialog</name>
    <message>
        <source>Import</source>
        <translation>Impor</translation>
    </message>
    <message>
        <source>The file</source>
        <translation>Berkas</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Berkas</translation>
    </message>
    <message>
        <source>Tables and statements (*.csv *.tsv *.txt *.xlsx *.xml *.sta *.940 *.ofx *.qfx);;All files (*)</source>
        <translation>Tabel dan rekening koran (*.csv *.tsv *.txt *.xlsx *.xml *.sta *.940 *.ofx *.qfx);;Semua berkas (*)</translation>
    </message>
    <message>
        <source>Currency, if none is named</source>
        <translation>Mata uang, jika tak disebut</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Pilih…</translation>
    </message>
    <message>
        <source>Saved mapping</source>
        <translation>Pemetaan tersimpan</translation>
    </message>
    <message>
        <source>Save mapping as</source>
        <translation>Nama pemetaan</translation>
    </message>
    <message>
        <source>Optional: a name, for next month&apos;s file</source>
        <translation>Opsional: nama, untuk berkas bulan depan</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Lembar</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>Urutan tanggal</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>Hari, bulan, tahun</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>Bulan, hari, tahun</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>Tahun, bulan, hari</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Tanda desimal</translation>
    </message>
    <message>
        <source>A point: 1,234.50</source>
        <translation>Titik: 1,234.50</translation>
    </message>
    <message>
        <source>A comma: 1.234,50</source>
        <translation>Koma: 1.234,50</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Pengodean</translation>
    </message>
    <message>
        <source>Such as windows-1256</source>
        <translation>Misalnya windows-1256</translation>
    </message>
    <message>
        <source>Matching rows</source>
        <translation>Baris serupa</translation>
    </message>
    <message>
        <source>The files overlap: skip them</source>
        <translation>Berkas tumpang-tindih: lewati</translation>
    </message>
    <message>
        <source>They are new: import them</source>
        <translation>Baris baru: impor</translation>
    </message>
    <message>
        <source>Leave out the bad rows</source>
        <translation>Lewati baris yang salah</translation>
    </message>
    <message>
        <source>Save bad rows as</source>
        <translation>Simpan baris salah ke</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>Berkas CSV (*.csv)</translation>
    </message>
    <message>
        <source>Optional: a file to mend</source>
        <translation>Opsional: berkas untuk diperbaiki</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Pratinjau</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Kolom</translation>
    </message>
    <message>
        <source>Forget this mapping</source>
        <translation>Hapus pemetaan ini</translation>
    </message>
    <message>
        <source>Save a template…</source>
        <translation>Simpan templat…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Tidak ada</translation>
    </message>
    <message>
        <source>Forget the mapping</source>
        <translation>Hapus pemetaan</translation>
    </message>
    <message>
        <source>%1 will no longer be offered.</source>
        <translation>%1 tidak akan ditawarkan lagi.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Hapus</translation>
    </message>
    <message>
        <source>Save a template</source>
        <translation>Simpan templat</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>It has the headers that this import reads. Put your own rows in place of its examples.</source>
        <translation>Templat berisi header yang dibaca impor ini. Ganti contohnya dengan baris Anda sendiri.</translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx);;CSV files (*.csv)</source>
        <translation>Buku kerja (*.xlsx);;Berkas CSV (*.csv)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Disimpan sebagai %1.</translation>
    </message>
    <message>
        <source>Checking the file…</source>
        <translation>Memeriksa berkas…</translation>
    </message>
    <message>
        <source>Drop a file here, or browse for one</source>
        <translation>Seret berkas ke sini, atau telusuri</translation>
    </message>
    <message>
        <source>Its rows are shown as they were read, before anything is imported.</source>
        <translation>Barisnya ditampilkan sebagaimana terbaca, sebelum ada yang diimpor.</translation>
    </message>
    <message>
        <source>As found: %1</source>
        <translation>Terdeteksi: %1</translation>
    </message>
    <message>
        <source>Bad rows: %1 of %2. Mend them in the file, or choose above to leave them out.</source>
        <translation>Baris salah: %1 dari %2. Perbaiki di berkas, atau pilih di atas untuk melewatinya.</translation>
    </message>
    <message>
        <source>The preview follows your answer</source>
        <translation>Pratinjau menunggu jawaban Anda</translation>
    </message>
    <message>
        <source>There is no preview</source>
        <translation>Tidak ada pratinjau</translation>
    </message>
    <message>
        <source>Rows that an import did not take: %1</source>
        <translation>Baris yang tidak terimpor: %1</translation>
    </message>
    <message>
        <source>An import did not finish</source>
        <translation>Ada impor yang tidak selesai</translation>
    </message>
    <message>
        <source>Importing. Its progress is at the foot of the window.</source>
        <translation>Mengimpor. Kemajuannya tampil di bagian bawah jendela.</translation>
    </message>
</context>
<context>
    <name>diwan::ImportPreviewPanel</name>
    <message>
        <source>New</source>
        <translation>Baru</translation>
    </message>
    <message>
        <source>In the book</source>
        <translation>Ada di buku</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Dilewati</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Salah</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Baris</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Pratinjau</translation>
    </message>
    <message>
        <source>The file has no rows</source>
        <translation>Berkas tidak berisi baris</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Baris %1: %2</translation>
    </message>
    <message>
        <source>Shown: %1 of %2 rows.</source>
        <translation>Ditampilkan: %1 dari %2 baris.</translation>
    </message>
</context>
<context>
    <name>diwan::ImportWords</name>
    <message>
        <source>Notes on the file</source>
        <translation>Catatan tentang berkas</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Baris</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Catatan</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Tutup</translation>
    </message>
    <message numerus="yes">
        <source>%Ln rows</source>
        <translation>
            <numerusform>%Ln baris</numerusform>
        </translation>
    </message>
    <message>
        <source>Will import %1 of %2</source>
        <translation>Akan diimpor %1 dari %2</translation>
    </message>
    <message>
        <source>Imported %1 of %2</source>
        <translation>Diimpor %1 dari %2</translation>
    </message>
    <message>
        <source>%1, for %2 in and %3 out</source>
        <translation>%1, dengan %2 masuk dan %3 keluar</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1, senilai %2</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, dari %2 sampai %3</translation>
    </message>
    <message>
        <source>%1, dated %2</source>
        <translation>%1, tertanggal %2</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Resumed job %1.</source>
        <translation>Pekerjaan %1 dilanjutkan.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 dalam %2</translation>
    </message>
    <message>
        <source>Rows: %1.</source>
        <translation>Baris: %1.</translation>
    </message>
    <message>
        <source>Already in the book: %1.</source>
        <translation>Sudah ada di buku: %1.</translation>
    </message>
    <message>
        <source>Skipped: %1.</source>
        <translation>Dilewati: %1.</translation>
    </message>
    <message>
        <source>Rejected: %1.</source>
        <translation>Ditolak: %1.</translation>
    </message>
    <message>
        <source>Waiting for the gateway: %1.</source>
        <translation>Menunggu gateway: %1.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Dan %1 lagi.</translation>
    </message>
    <message>
        <source>The headers do not show which column is %1. Choose it below.</source>
        <translation>Header tidak menunjukkan kolom mana yang berisi %1. Pilih di bawah.</translation>
    </message>
    <message>
        <source>The file&apos;s dates can be read in two ways. Choose their order below.</source>
        <translation>Tanggal di berkas dapat dibaca dengan dua cara. Pilih urutannya di bawah.</translation>
    </message>
    <message>
        <source>The file&apos;s numbers can be read in two ways. Choose the decimal mark below.</source>
        <translation>Angka di berkas dapat dibaca dengan dua cara. Pilih tanda desimal di bawah.</translation>
    </message>
    <message>
        <source>A spreadsheet seems to have swapped day and month in some dates. Import the file that it opened. If these dates are right, choose the order of the others below.</source>
        <translation>Aplikasi spreadsheet tampaknya menukar hari dan bulan pada sebagian tanggal. Impor berkas aslinya. Jika tanggal ini benar, pilih urutan tanggal lainnya di bawah.</translation>
    </message>
    <message>
        <source>More than one sheet has such a table. Choose the sheet below.</source>
        <translation>Lebih dari satu lembar berisi tabel seperti ini. Pilih lembarnya di bawah.</translation>
    </message>
    <message>
        <source>The file lacks a column that the saved mapping names. Choose it below.</source>
        <translation>Berkas tidak memiliki kolom yang disebut pemetaan tersimpan. Pilih di bawah.</translation>
    </message>
    <message>
        <source>Some rows look like those of an earlier file. Choose below what they are.</source>
        <translation>Sebagian baris mirip dengan baris berkas sebelumnya. Tentukan perlakuannya di bawah.</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>Catatan (%1)</translation>
    </message>
</context>
<context>
    <name>diwan::JobBar</name>
    <message>
        <source>Running jobs</source>
        <translation>Pekerjaan berjalan</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Batal</translation>
    </message>
    <message>
        <source>No jobs running</source>
        <translation>Tidak ada pekerjaan berjalan</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>dan %1 lagi</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 dari %2</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 per detik</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>%1 lagi</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Membatalkan…</translation>
    </message>
    <message>
        <source>Cancel %1</source>
        <translation>Batalkan %1</translation>
    </message>
</context>
<context>
    <name>diwan::JobPanel</name>
    <message>
        <source>Waiting</source>
        <translation>Menunggu</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Berjalan</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Selesai</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Dihentikan</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gagal</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>Terputus</translation>
    </message>
    <message>
        <source>Abandoned</source>
        <translation>Ditinggalkan</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Hentikan</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Lanjutkan</translation>
    </message>
    <message>
        <source>Abandon</source>
        <translation>Tinggalkan</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>Urungkan…</translation>
    </message>
    <message>
        <source>The chosen job</source>
        <translation>Pekerjaan terpilih</translation>
    </message>
    <message>
        <source>What became of the job</source>
        <translation>Hasil akhir pekerjaan</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Langkah</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 dari %2</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Langkah</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Dibaca</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Ditulis</translation>
    </message>
    <message>
        <source>Skipped rows</source>
        <translation>Baris dilewati</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Baris</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>No skipped rows</source>
        <translation>Tidak ada baris dilewati</translation>
    </message>
    <message>
        <source>Diwan closed before the job ended. What it had written is kept.</source>
        <translation>Diwan ditutup sebelum pekerjaan selesai. Yang sudah ditulis tetap tersimpan.</translation>
    </message>
    <message>
        <source>It was stopped, and can go on from there.</source>
        <translation>Pekerjaan dihentikan, dan dapat dilanjutkan dari situ.</translation>
    </message>
    <message>
        <source>It will stop after the chunk in hand.</source>
        <translation>Akan berhenti setelah bagian yang sedang diproses.</translation>
    </message>
    <message>
        <source>Job %1</source>
        <translation>Pekerjaan %1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Coba lagi</translation>
    </message>
    <message>
        <source>Started %1</source>
        <translation>Dimulai %1</translation>
    </message>
    <message>
        <source>ran for %1</source>
        <translation>berjalan %1</translation>
    </message>
    <message>
        <source>attempt %1</source>
        <translation>percobaan %1</translation>
    </message>
    <message>
        <source>Skipped rows (%1)</source>
        <translation>Baris dilewati (%1)</translation>
    </message>
</context>
<context>
    <name>diwan::JobsPage</name>
    <message>
        <source>Jobs</source>
        <translation>Pekerjaan</translation>
    </message>
    <message>
        <source>Long work, which can be stopped and resumed, and the work that is done at intervals</source>
        <translation>Pekerjaan panjang, yang dapat dihentikan dan dilanjutkan, serta pekerjaan berkala</translation>
    </message>
    <message>
        <source>Jobs to list</source>
        <translation>Pekerjaan yang ditampilkan</translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation>Semua pekerjaan</translation>
    </message>
    <message>
        <source>Left unfinished</source>
        <translation>Belum selesai</translation>
    </message>
    <message>
        <source>Schedules</source>
        <translation>Jadwal</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Cadangan</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Riwayat</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Pekerjaan</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Uraian</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>Diurungkan</translation>
    </message>
    <message>
        <source>No jobs yet</source>
        <translation>Belum ada pekerjaan</translation>
    </message>
    <message>
        <source>Imports, zakat runs and day closes are listed here.</source>
        <translation>Impor, penetapan zakat, dan tutup hari tampil di sini.</translation>
    </message>
    <message>
        <source>Nothing is left unfinished</source>
        <translation>Semua sudah selesai</translation>
    </message>
    <message>
        <source>No job is waiting to be resumed.</source>
        <translation>Tidak ada pekerjaan yang menunggu dilanjutkan.</translation>
    </message>
    <message>
        <source>Resume job %1</source>
        <translation>Lanjutkan pekerjaan %1</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Lanjutkan</translation>
    </message>
    <message>
        <source>It will go on from its first row. Nothing is written or charged twice.</source>
        <translation>Pekerjaan dilanjutkan dari baris pertama. Tidak ada yang ditulis atau ditagih dua kali.</translation>
    </message>
    <message>
        <source>It has dealt with %1 of %2 rows, and will go on with the other %3. Nothing is written or charged twice.</source>
        <translation>%1 dari %2 baris sudah diproses, dan %3 sisanya akan dilanjutkan. Tidak ada yang ditulis atau ditagih dua kali.</translation>
    </message>
    <message>
        <source>Job %1 is complete. %2</source>
        <translation>Pekerjaan %1 selesai. %2</translation>
    </message>
    <message>
        <source>Undo job %1</source>
        <translation>Urungkan pekerjaan %1</translation>
    </message>
    <message>
        <source>Undo the import</source>
        <translation>Urungkan impor</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>Kept in the book for good</source>
        <translation>Tersimpan permanen di buku</translation>
    </message>
    <message>
        <source>Undo it all the same</source>
        <translation>Tetap urungkan</translation>
    </message>
    <message>
        <source>All that it imported will be reversed, or else nothing. The records stay in the book beside their reversals, and the file can then be imported again.</source>
        <translation>Semua yang diimpor akan dibalik, atau tidak sama sekali. Catatan tetap ada di buku bersama pembalikannya, dan berkas lalu dapat diimpor lagi.</translation>
    </message>
    <message>
        <source>Job %1 is undone. Rows reversed: %2.</source>
        <translation>Pekerjaan %1 diurungkan. Baris dibalik: %2.</translation>
    </message>
    <message>
        <source>Abandon job %1</source>
        <translation>Tinggalkan pekerjaan %1</translation>
    </message>
    <message>
        <source>Abandon</source>
        <translation>Tinggalkan</translation>
    </message>
    <message>
        <source>It can never be resumed. Rows that it has imported stay in the book, and an unfinished zakat run never counts.</source>
        <translation>Pekerjaan ini tidak akan dapat dilanjutkan. Baris yang sudah diimpor tetap ada di buku, dan penetapan zakat yang belum selesai tidak pernah berlaku.</translation>
    </message>
    <message>
        <source>Job %1 is abandoned.</source>
        <translation>Pekerjaan %1 ditinggalkan.</translation>
    </message>
</context>
<context>
    <name>diwan::JournalTab</name>
    <message>
        <source>Name, receipt, note or #entry</source>
        <translation>Nama, kuitansi, catatan, #entri</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Sumber</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Tanggal awal</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Awal</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Tanggal akhir</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hari ini</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Dari</translation>
    </message>
    <message>
        <source>to</source>
        <translation>s.d.</translation>
    </message>
    <message>
        <source>All sources</source>
        <translation>Semua sumber</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Jurnal</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entri</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Keterangan</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Nothing has been posted</source>
        <translation>Belum ada yang diposting</translation>
    </message>
    <message>
        <source>Each gift, payout and contract adds its entries here.</source>
        <translation>Setiap donasi, penyaluran, dan akad menambahkan entrinya di sini.</translation>
    </message>
</context>
<context>
    <name>diwan::LaneDelegate</name>
    <message>
        <source>%1 % busy</source>
        <translation>%1 % sibuk</translation>
    </message>
    <message>
        <source>under 1 % busy</source>
        <translation>di bawah 1 % sibuk</translation>
    </message>
</context>
<context>
    <name>diwan::LedgerPage</name>
    <message>
        <source>Ledger</source>
        <translation>Buku besar</translation>
    </message>
    <message>
        <source>Every account, and the entries behind it</source>
        <translation>Setiap akun, dan entri yang mendasarinya</translation>
    </message>
    <message>
        <source>Currency of the figures</source>
        <translation>Mata uang angka</translation>
    </message>
    <message>
        <source>Parts of the ledger</source>
        <translation>Bagian buku besar</translation>
    </message>
    <message>
        <source>Figures in</source>
        <translation>Angka dalam</translation>
    </message>
    <message>
        <source>New entry</source>
        <translation>Entri baru</translation>
    </message>
    <message>
        <source>Trial balance</source>
        <translation>Neraca saldo</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Jurnal</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>Laporan</translation>
    </message>
    <message>
        <source>Chart of accounts</source>
        <translation>Bagan akun</translation>
    </message>
    <message>
        <source>Day closes</source>
        <translation>Tutup hari</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Closed up to %1</source>
        <translation>Ditutup hingga %1</translation>
    </message>
</context>
<context>
    <name>diwan::LinkSign</name>
    <message>
        <source>Shared</source>
        <translation>Bersama</translation>
    </message>
    <message>
        <source>No connection, trying again</source>
        <translation>Terputus, mencoba lagi</translation>
    </message>
    <message>
        <source>Connected to %1</source>
        <translation>Terhubung ke %1</translation>
    </message>
    <message>
        <source>What you see may be out of date.</source>
        <translation>Yang Anda lihat mungkin sudah usang.</translation>
    </message>
</context>
<context>
    <name>diwan::MainWindow</name>
    <message>
        <source>Opening the book…</source>
        <translation>Membuka buku…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Pulihkan…</translation>
    </message>
    <message>
        <source>Connect to a shared book</source>
        <translation>Hubungkan ke buku bersama</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Hubungkan</translation>
    </message>
    <message>
        <source>Whoever looks after your PostgreSQL server has these details. To put a book there, open it and use Jobs, Backups, Copy to a server.</source>
        <translation>Pengelola server PostgreSQL Anda memiliki data ini. Untuk menaruh buku di sana, buka bukunya lalu pilih Pekerjaan, Cadangan, Salin ke server.</translation>
    </message>
    <message>
        <source>%1 – Diwan</source>
        <translation>%1 – Diwan</translation>
    </message>
    <message>
        <source>Finishing the work in hand…</source>
        <translation>Menyelesaikan pekerjaan yang berjalan…</translation>
    </message>
    <message>
        <source>Payments and receipts that have begun are being completed. A long job has a minute to finish, or can be cancelled.</source>
        <translation>Pembayaran dan kuitansi yang sudah dimulai sedang diselesaikan. Pekerjaan panjang diberi waktu satu menit, atau dapat dibatalkan.</translation>
    </message>
    <message>
        <source>Closing the book…</source>
        <translation>Menutup buku…</translation>
    </message>
    <message>
        <source>Diwan</source>
        <translation>Diwan</translation>
    </message>
</context>
<context>
    <name>diwan::ManualSheet</name>
    <message>
        <source>Manual</source>
        <translation>Panduan</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>Halaman panduan</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>Panduan ini berbahasa Inggris.</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>Cari di panduan</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>Tidak ada halaman yang memuat kata ini.</translation>
    </message>
</context>
<context>
    <name>diwan::MarkerLane</name>
    <message>
        <source>What happened in this range. The arrow keys go from one event to the next.</source>
        <translation>Kejadian dalam rentang ini. Tombol panah berpindah dari satu kejadian ke berikutnya.</translation>
    </message>
    <message>
        <source>Click to look closer.</source>
        <translation>Klik untuk melihat lebih dekat.</translation>
    </message>
    <message>
        <source>The oldest events are left out of so long a range.</source>
        <translation>Kejadian terlama tidak ditampilkan pada rentang sepanjang ini.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>Dan %1 lagi.</translation>
    </message>
    <message>
        <source>No jobs, alerts or changes in this time</source>
        <translation>Tidak ada pekerjaan, peringatan, atau perubahan pada waktu ini</translation>
    </message>
    <message>
        <source>What happened then</source>
        <translation>Kejadian saat itu</translation>
    </message>
    <message>
        <source>Look closer</source>
        <translation>Lihat lebih dekat</translation>
    </message>
</context>
<context>
    <name>diwan::MarkerWords</name>
    <message>
        <source>Job</source>
        <translation>Pekerjaan</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>Peringatan</translation>
    </message>
    <message>
        <source>Dump</source>
        <translation>Dump</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Click or press Enter to see where it crashed.</source>
        <translation>Klik atau tekan Enter untuk melihat lokasi crash.</translation>
    </message>
    <message>
        <source>Click or press Enter to open the dump taken then.</source>
        <translation>Klik atau tekan Enter untuk membuka dump saat itu.</translation>
    </message>
    <message>
        <source>Click or press Enter to see more.</source>
        <translation>Klik atau tekan Enter untuk melihat selengkapnya.</translation>
    </message>
    <message>
        <source>It lasted %1.</source>
        <translation>Berlangsung %1.</translation>
    </message>
</context>
<context>
    <name>diwan::MatchForm</name>
    <message>
        <source>Match by hand</source>
        <translation>Cocokkan manual</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Cocokkan</translation>
    </message>
    <message>
        <source>Name or reference</source>
        <translation>Nama atau referensi</translation>
    </message>
    <message>
        <source>Name, receipt or contract</source>
        <translation>Nama, kuitansi, atau akad</translation>
    </message>
    <message>
        <source>Tick rows, by a click or the space bar, until the two sides are equal. A payment and its reversal can be matched on one side alone.</source>
        <translation>Centang baris, dengan klik atau tombol spasi, sampai kedua sisi sama. Pembayaran dan pembalikannya dapat dicocokkan di satu sisi saja.</translation>
    </message>
    <message>
        <source>At the bank</source>
        <translation>Di bank</translation>
    </message>
    <message>
        <source>In the book</source>
        <translation>Ada di buku</translation>
    </message>
    <message>
        <source>They are matched.</source>
        <translation>Sudah dicocokkan.</translation>
    </message>
    <message>
        <source>Open entries of the bank</source>
        <translation>Mutasi terbuka di bank</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entri</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Open items of the book</source>
        <translation>Pos terbuka di buku</translation>
    </message>
    <message>
        <source>Ticked at the bank: %2, for %1. Ticked in the book: %4, for %3.</source>
        <translation>Dicentang di bank: %2, senilai %1. Dicentang di buku: %4, senilai %3.</translation>
    </message>
    <message>
        <source>%1 They differ by %2.</source>
        <translation>%1 Selisihnya %2.</translation>
    </message>
</context>
<context>
    <name>diwan::MessagesTab</name>
    <message>
        <source>Recipient or receipt</source>
        <translation>Penerima atau kuitansi</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>All messages</source>
        <translation>Semua pesan</translation>
    </message>
    <message>
        <source>Failed or unknown</source>
        <translation>Gagal atau tak diketahui</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>Kirim ulang</translation>
    </message>
    <message>
        <source>Wording…</source>
        <translation>Redaksi…</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>Pesan</translation>
    </message>
    <message>
        <source>No messages</source>
        <translation>Tidak ada pesan</translation>
    </message>
    <message>
        <source>Receipts and notices to those who gave an e-mail address or phone number appear here.</source>
        <translation>Kuitansi dan notifikasi bagi yang memberikan alamat email atau nomor telepon tampil di sini.</translation>
    </message>
    <message>
        <source>To %1.</source>
        <translation>Kepada %1.</translation>
    </message>
    <message>
        <source>With a PDF attached.</source>
        <translation>Dengan lampiran PDF.</translation>
    </message>
    <message>
        <source>This is a sandbox, so it went nowhere.</source>
        <translation>Ini sandbox, jadi pesan tidak benar-benar dikirim.</translation>
    </message>
    <message>
        <source>It will be tried again at %1.</source>
        <translation>Akan dicoba lagi pada %1.</translation>
    </message>
    <message>
        <source>The message was sent.</source>
        <translation>Pesan terkirim.</translation>
    </message>
    <message>
        <source>The message failed again.</source>
        <translation>Pesan gagal lagi.</translation>
    </message>
</context>
<context>
    <name>diwan::MovementForm</name>
    <message>
        <source>Spend from %1</source>
        <translation>Pengeluaran dari %1</translation>
    </message>
    <message>
        <source>A return to %1</source>
        <translation>Imbal hasil untuk %1</translation>
    </message>
    <message>
        <source>Transfer from %1</source>
        <translation>Transfer dari %1</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Catat</translation>
    </message>
    <message>
        <source>What the fund&apos;s money has earned, such as a waqf&apos;s rent.</source>
        <translation>Hasil dari uang dana ini, misalnya sewa aset wakaf.</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Ke</translation>
    </message>
    <message>
        <source>Paid to</source>
        <translation>Dibayar kepada</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Untuk</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Cara bayar</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>It was recorded in the %1 fund.</source>
        <translation>Telah dicatat di dana %1.</translation>
    </message>
    <message>
        <source>Of the %1 that may be spent, %2 will be left.</source>
        <translation>Dari %1 yang boleh digunakan, akan tersisa %2.</translation>
    </message>
    <message>
        <source>Up to %1 may be spent.</source>
        <translation>Hingga %1 boleh digunakan.</translation>
    </message>
</context>
<context>
    <name>diwan::NewBookForm</name>
    <message>
        <source>New book</source>
        <translation>Buku baru</translation>
    </message>
    <message>
        <source>Create book</source>
        <translation>Buat buku</translation>
    </message>
    <message>
        <source>Institution</source>
        <translation>Lembaga</translation>
    </message>
    <message>
        <source>As it appears on receipts</source>
        <translation>Seperti tercantum di kuitansi</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>The default. A book holds any currency.</source>
        <translation>Sebagai bawaan. Buku dapat memuat mata uang apa pun.</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Your name in the audit log; admin if left empty</source>
        <translation>Nama Anda di log audit; admin jika kosong</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Folder</translation>
    </message>
    <message>
        <source>On this computer, and not one that is synchronised to the cloud.</source>
        <translation>Di komputer ini, dan bukan folder yang disinkronkan ke cloud.</translation>
    </message>
    <message>
        <source>For practice, with simulated cards, mail and prices</source>
        <translation>Untuk berlatih, dengan kartu, email, dan harga simulasi</translation>
    </message>
    <message>
        <source>The book will be %1.</source>
        <translation>Buku akan dibuat sebagai %1.</translation>
    </message>
</context>
<context>
    <name>diwan::OperatorsPanel</name>
    <message>
        <source>Add operator…</source>
        <translation>Tambah operator…</translation>
    </message>
    <message>
        <source>New recovery code…</source>
        <translation>Kode pemulihan baru…</translation>
    </message>
    <message>
        <source>Change role…</source>
        <translation>Ubah peran…</translation>
    </message>
    <message>
        <source>Reset password…</source>
        <translation>Reset kata sandi…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Hapus…</translation>
    </message>
    <message>
        <source>Once another operator can approve, refunds, payouts and these changes wait for them on the Approvals page.</source>
        <translation>Begitu ada operator lain yang dapat menyetujui, pengembalian, penyaluran, dan perubahan ini menunggunya di halaman Persetujuan.</translation>
    </message>
    <message>
        <source>%1 (you)</source>
        <translation>%1 (Anda)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Tidak ada</translation>
    </message>
    <message>
        <source>Temporary</source>
        <translation>Sementara</translation>
    </message>
    <message>
        <source>Their own</source>
        <translation>Pribadi</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Peran</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Kata sandi</translation>
    </message>
    <message>
        <source>What the role does</source>
        <translation>Wewenang peran</translation>
    </message>
    <message>
        <source>Add an operator</source>
        <translation>Tambah operator</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Tambah</translation>
    </message>
    <message>
        <source>Tell them the temporary password. They choose their own when they first sign in.</source>
        <translation>Beri tahu ia kata sandi sementaranya. Ia memilih kata sandinya sendiri saat pertama kali masuk.</translation>
    </message>
    <message>
        <source>Temporary password</source>
        <translation>Kata sandi sementara</translation>
    </message>
    <message>
        <source>%1 can now sign in.</source>
        <translation>%1 kini dapat masuk.</translation>
    </message>
    <message>
        <source>The role of %1</source>
        <translation>Peran %1</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ubah</translation>
    </message>
    <message>
        <source>%1 now has the role %2.</source>
        <translation>%1 kini berperan sebagai %2.</translation>
    </message>
    <message>
        <source>Reset the password of %1</source>
        <translation>Reset kata sandi %1</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>They are signed out, and choose their own again when they next sign in.</source>
        <translation>Ia dikeluarkan, dan memilih kata sandinya lagi saat masuk berikutnya.</translation>
    </message>
    <message>
        <source>The password of %1 is reset.</source>
        <translation>Kata sandi %1 telah direset.</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Hapus %1</translation>
    </message>
    <message>
        <source>They can no longer sign in, and their requests cannot be approved. The audit log keeps their name.</source>
        <translation>Ia tidak dapat masuk lagi, dan pengajuannya tidak dapat disetujui. Namanya tetap ada di log audit.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Hapus</translation>
    </message>
    <message>
        <source>%1 is removed.</source>
        <translation>%1 telah dihapus.</translation>
    </message>
    <message>
        <source>New recovery code</source>
        <translation>Kode pemulihan baru</translation>
    </message>
    <message>
        <source>The old code stops working. Do this if it is lost, or someone has seen it.</source>
        <translation>Kode lama tidak berlaku lagi. Lakukan ini jika kode hilang atau terlihat orang lain.</translation>
    </message>
    <message>
        <source>Make a new code</source>
        <translation>Buat kode baru</translation>
    </message>
    <message>
        <source>It replaces the old one once request %1 is approved.</source>
        <translation>Kode ini menggantikan yang lama setelah pengajuan %1 disetujui.</translation>
    </message>
</context>
<context>
    <name>diwan::OverviewPage</name>
    <message>
        <source>Overview</source>
        <translation>Ikhtisar</translation>
    </message>
    <message>
        <source>Today&apos;s work, and what needs you</source>
        <translation>Pekerjaan hari ini, dan yang perlu Anda tangani</translation>
    </message>
    <message>
        <source>Currency of the figures</source>
        <translation>Mata uang angka</translation>
    </message>
    <message>
        <source>Donations today</source>
        <translation>Donasi hari ini</translation>
    </message>
    <message>
        <source>Zakat due</source>
        <translation>Zakat terutang</translation>
    </message>
    <message>
        <source>Zakat collected</source>
        <translation>Zakat terkumpul</translation>
    </message>
    <message>
        <source>In arrears</source>
        <translation>Menunggak</translation>
    </message>
    <message>
        <source>Donations in the last 30 days</source>
        <translation>Donasi dalam 30 hari terakhir</translation>
    </message>
    <message>
        <source>Donations</source>
        <translation>Donasi</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>None in this currency</source>
        <translation>Tidak ada dalam mata uang ini</translation>
    </message>
    <message>
        <source>Figures in</source>
        <translation>Angka dalam</translation>
    </message>
    <message>
        <source>New donation</source>
        <translation>Donasi baru</translation>
    </message>
    <message>
        <source>Funds held</source>
        <translation>Saldo dana</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Lihat</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>Lanjutkan…</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Tinjau</translation>
    </message>
    <message>
        <source>Ask now</source>
        <translation>Tanyakan</translation>
    </message>
    <message>
        <source>Resend</source>
        <translation>Kirim ulang</translation>
    </message>
    <message>
        <source>Set price</source>
        <translation>Atur harga</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>Sisa kewajiban</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 dari %2</translation>
    </message>
    <message>
        <source>No run yet</source>
        <translation>Belum ada penetapan</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>Semua waktu</translation>
    </message>
    <message numerus="yes">
        <source>%Ln contracts</source>
        <translation>
            <numerusform>%Ln akad</numerusform>
        </translation>
    </message>
    <message>
        <source>Donations in %1, last 30 days</source>
        <translation>Donasi dalam %1, 30 hari terakhir</translation>
    </message>
    <message>
        <source>Diwan crashed on %1. What was in the book is safe.</source>
        <translation>Diwan mengalami crash pada %1. Isi buku tetap aman.</translation>
    </message>
    <message>
        <source>Jobs left unfinished: %1</source>
        <translation>Pekerjaan belum selesai: %1</translation>
    </message>
    <message>
        <source>Schedules whose last run failed: %1</source>
        <translation>Jadwal yang terakhir kali gagal: %1</translation>
    </message>
    <message>
        <source>Card payments held in suspense: %1</source>
        <translation>Pembayaran kartu di penampungan: %1</translation>
    </message>
    <message>
        <source>Card payments with no answer yet: %1</source>
        <translation>Pembayaran kartu yang belum dijawab: %1</translation>
    </message>
    <message>
        <source>Card payments with no answer for over an hour: %1</source>
        <translation>Pembayaran kartu tanpa jawaban lebih dari sejam: %1</translation>
    </message>
    <message>
        <source>Requests waiting for approval: %1</source>
        <translation>Pengajuan yang menunggu persetujuan: %1</translation>
    </message>
    <message>
        <source>Recurring gifts that were declined: %1</source>
        <translation>Donasi rutin yang ditolak: %1</translation>
    </message>
    <message>
        <source>Messages that failed: %1</source>
        <translation>Pesan yang gagal: %1</translation>
    </message>
    <message>
        <source>Messages that may not have left: %1</source>
        <translation>Pesan yang mungkin tidak terkirim: %1</translation>
    </message>
    <message>
        <source>Contracts in arrears: %1</source>
        <translation>Akad yang menunggak: %1</translation>
    </message>
    <message>
        <source>Contracts whose card has stopped: %1</source>
        <translation>Akad yang kartunya dihentikan: %1</translation>
    </message>
    <message>
        <source>Past days that are not closed: %1</source>
        <translation>Hari lampau yang belum ditutup: %1</translation>
    </message>
    <message>
        <source>Contracts awaiting a step: %1</source>
        <translation>Akad yang menunggu langkah: %1</translation>
    </message>
    <message>
        <source>Holders in a zakat run that awaits review: %1</source>
        <translation>Pemilik dalam penetapan zakat yang menunggu tinjauan: %1</translation>
    </message>
    <message>
        <source>No recent gold price in %1</source>
        <translation>Tidak ada harga emas terkini dalam %1</translation>
    </message>
    <message>
        <source>No recent silver price in %1</source>
        <translation>Tidak ada harga perak terkini dalam %1</translation>
    </message>
</context>
<context>
    <name>diwan::PagePicture</name>
    <message>
        <source>Preview of the receipt</source>
        <translation>Pratinjau kuitansi</translation>
    </message>
</context>
<context>
    <name>diwan::PasswordForms</name>
    <message>
        <source>Once more</source>
        <translation>Ulangi</translation>
    </message>
    <message>
        <source>At least %1 characters. A few words will do.</source>
        <translation>Sedikitnya %1 karakter. Beberapa kata sudah cukup.</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>Kedua kata sandi berbeda.</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>Ubah kata sandi Anda</translation>
    </message>
    <message>
        <source>Choose your own password</source>
        <translation>Pilih kata sandi Anda sendiri</translation>
    </message>
    <message>
        <source>Set password</source>
        <translation>Atur kata sandi</translation>
    </message>
    <message>
        <source>The book has none yet. From now on it asks for yours, in the window and on the command line.</source>
        <translation>Buku belum memiliki kata sandi. Mulai sekarang kata sandi Anda akan diminta, di jendela maupun di baris perintah.</translation>
    </message>
    <message>
        <source>An administrator knows the one that you were given, so replace it first.</source>
        <translation>Administrator mengetahui kata sandi yang diberikan kepada Anda, jadi gantilah dahulu.</translation>
    </message>
    <message>
        <source>Current password</source>
        <translation>Kata sandi saat ini</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Kata sandi baru</translation>
    </message>
    <message>
        <source>Use the recovery code</source>
        <translation>Gunakan kode pemulihan</translation>
    </message>
    <message>
        <source>An administrator can reset the password of %1. If none can sign in, use the code that was shown when the book got its first password.</source>
        <translation>Administrator dapat mereset kata sandi %1. Jika tidak ada administrator yang dapat masuk, gunakan kode yang ditampilkan saat buku pertama kali diberi kata sandi.</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>Kode pemulihan</translation>
    </message>
    <message>
        <source>The code that you used no longer works.</source>
        <translation>Kode yang Anda gunakan tidak berlaku lagi.</translation>
    </message>
    <message>
        <source>The recovery code</source>
        <translation>Kode pemulihan</translation>
    </message>
    <message>
        <source>I have written it down</source>
        <translation>Sudah saya catat</translation>
    </message>
    <message>
        <source>It can set any operator&apos;s password, once. Write it down, and lock it away from those who work in the book.</source>
        <translation>Kode ini dapat mengatur kata sandi operator mana pun, satu kali. Catat, lalu simpan terkunci dari orang yang bekerja di buku ini.</translation>
    </message>
    <message>
        <source>This one is shown only now.</source>
        <translation>Kode ini hanya ditampilkan sekarang.</translation>
    </message>
</context>
<context>
    <name>diwan::PaymentsTab</name>
    <message>
        <source>Ask the gateway now</source>
        <translation>Tanya gateway sekarang</translation>
    </message>
    <message>
        <source>Resolve…</source>
        <translation>Selesaikan…</translation>
    </message>
    <message>
        <source>Return to the card…</source>
        <translation>Retur ke kartu…</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Tertunda</translation>
    </message>
    <message>
        <source>In suspense</source>
        <translation>Di penampungan</translation>
    </message>
    <message>
        <source>Card payments that are not settled</source>
        <translation>Pembayaran kartu yang belum selesai</translation>
    </message>
    <message>
        <source>Begun</source>
        <translation>Dimulai</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Jenis</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>Pengembalian</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>Penagihan</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Sebab</translation>
    </message>
    <message>
        <source>Every card payment is settled</source>
        <translation>Semua pembayaran kartu sudah selesai</translation>
    </message>
    <message>
        <source>One that the gateway has not answered for, or that could not be applied, would wait here.</source>
        <translation>Pembayaran yang belum dijawab gateway, atau tidak dapat dialokasikan, akan menunggu di sini.</translation>
    </message>
    <message>
        <source>Resolve %1</source>
        <translation>Selesaikan %1</translation>
    </message>
    <message>
        <source>Resolve</source>
        <translation>Selesaikan</translation>
    </message>
    <message>
        <source>Search the gateway&apos;s own records for this key, and say what you find. Diwan will not ask the gateway about it again.</source>
        <translation>Cari kunci ini di catatan gateway, lalu sebutkan temuan Anda. Diwan tidak akan menanyakannya lagi ke gateway.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Kunci</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Temuan</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Pilih…</translation>
    </message>
    <message>
        <source>The money moved</source>
        <translation>Uang berpindah</translation>
    </message>
    <message>
        <source>The money did not move</source>
        <translation>Uang tidak berpindah</translation>
    </message>
    <message>
        <source>Gateway&apos;s id</source>
        <translation>ID gateway</translation>
    </message>
    <message>
        <source>Such as pi_…</source>
        <translation>Misalnya pi_…</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>Kept in the audit log</source>
        <translation>Disimpan di log audit</translation>
    </message>
    <message>
        <source>The payment is now in the book.</source>
        <translation>Pembayaran kini tercatat di buku.</translation>
    </message>
    <message>
        <source>The payment was given up.</source>
        <translation>Pembayaran dianggap batal.</translation>
    </message>
    <message>
        <source>Return %1</source>
        <translation>Retur %1</translation>
    </message>
    <message>
        <source>It goes back to the card that it came from, and leaves suspense.</source>
        <translation>Uang kembali ke kartu asalnya, dan keluar dari penampungan.</translation>
    </message>
    <message>
        <source>Return it</source>
        <translation>Retur</translation>
    </message>
    <message>
        <source>The money went back to the card.</source>
        <translation>Uang telah kembali ke kartu.</translation>
    </message>
</context>
<context>
    <name>diwan::PayoutForm</name>
    <message>
        <source>Pay out zakat</source>
        <translation>Salurkan zakat</translation>
    </message>
    <message>
        <source>Pay out</source>
        <translation>Salurkan</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>Mustahik</translation>
    </message>
    <message>
        <source>A new name joins the register</source>
        <translation>Nama baru otomatis didaftarkan</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>Mustahik</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Asnaf</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Cara bayar</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Untuk</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opsional</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>%1 was paid to %2.</source>
        <translation>%1 telah dibayarkan kepada %2.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The register has them as %1.</source>
        <translation>Ia terdaftar sebagai %1.</translation>
    </message>
    <message>
        <source>%1 will be paid from the zakat fund, which leaves %2.</source>
        <translation>%1 akan disalurkan dari dana zakat, sehingga tersisa %2.</translation>
    </message>
    <message>
        <source>The amil cap of %1 % leaves %2.</source>
        <translation>Batas hak amil %1 % menyisakan %2.</translation>
    </message>
    <message>
        <source>The zakat fund has %1.</source>
        <translation>Saldo dana zakat %1.</translation>
    </message>
</context>
<context>
    <name>diwan::PayoutsTab</name>
    <message>
        <source>Recipient or purpose</source>
        <translation>Mustahik atau tujuan</translation>
    </message>
    <message>
        <source>Reverse…</source>
        <translation>Balikkan…</translation>
    </message>
    <message>
        <source>Sources and uses…</source>
        <translation>Sumber dan penyaluran…</translation>
    </message>
    <message>
        <source>Pay out…</source>
        <translation>Salurkan…</translation>
    </message>
    <message>
        <source>Reversal: %1</source>
        <translation>Pembalikan: %1</translation>
    </message>
    <message>
        <source>(Reversed) %1</source>
        <translation>(Dibalik) %1</translation>
    </message>
    <message>
        <source>Payouts</source>
        <translation>Penyaluran</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>Mustahik</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Asnaf</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Untuk</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Cara bayar</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>In the fund: %1</source>
        <translation>Saldo dana: %1</translation>
    </message>
    <message>
        <source>Nothing has been paid out</source>
        <translation>Belum ada penyaluran</translation>
    </message>
    <message>
        <source>Zakat goes from its own fund to the eight classes of recipient.</source>
        <translation>Zakat disalurkan dari dananya sendiri kepada delapan asnaf.</translation>
    </message>
    <message>
        <source>Paid to %1</source>
        <translation>Dibayar kepada %1</translation>
    </message>
</context>
<context>
    <name>diwan::PdfSaving</name>
    <message>
        <source>File</source>
        <translation>Berkas</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>Berkas PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Buka</translation>
    </message>
    <message>
        <source>Save as a PDF</source>
        <translation>Simpan sebagai PDF</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>%1, on the institution&apos;s letterhead and ready to print.</source>
        <translation>%1, dengan kop surat lembaga dan siap cetak.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Disimpan sebagai %1.</translation>
    </message>
</context>
<context>
    <name>diwan::PeriodsTab</name>
    <message>
        <source>A closed period takes no more entries. Corrections go into the open one.</source>
        <translation>Periode yang ditutup tidak menerima entri lagi. Koreksi masuk ke periode yang terbuka.</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Jurnal</translation>
    </message>
    <message>
        <source>Close a period…</source>
        <translation>Tutup periode…</translation>
    </message>
    <message>
        <source>Closed periods</source>
        <translation>Periode yang ditutup</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Dari</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Awal</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Sampai</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Ditutup</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Oleh</translation>
    </message>
    <message>
        <source>Audit entry</source>
        <translation>Entri audit</translation>
    </message>
    <message>
        <source>No period is closed</source>
        <translation>Belum ada periode yang ditutup</translation>
    </message>
    <message>
        <source>Close one once its figures are final, and they will never change.</source>
        <translation>Tutup periode setelah angkanya final, agar tidak pernah berubah.</translation>
    </message>
    <message>
        <source>Close a period</source>
        <translation>Tutup periode</translation>
    </message>
    <message>
        <source>Close for good</source>
        <translation>Tutup permanen</translation>
    </message>
    <message>
        <source>First record all that belongs in it: a period cannot be opened again. Its last day is closed with it, so that it has all its profit.</source>
        <translation>Catat dahulu semua yang termasuk di dalamnya: periode tidak dapat dibuka lagi. Hari terakhirnya ikut ditutup, agar seluruh marginnya diakui.</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Tanggal akhir</translation>
    </message>
    <message>
        <source>Gifts, payouts, contracts and entries dated up to %1 will be refused.</source>
        <translation>Donasi, penyaluran, akad, dan entri bertanggal hingga %1 akan ditolak.</translation>
    </message>
    <message>
        <source>The period up to %1 is closed.</source>
        <translation>Periode hingga %1 telah ditutup.</translation>
    </message>
</context>
<context>
    <name>diwan::PoliciesTab</name>
    <message>
        <source>Versions shown</source>
        <translation>Versi yang ditampilkan</translation>
    </message>
    <message>
        <source>Latest versions</source>
        <translation>Versi terbaru</translation>
    </message>
    <message>
        <source>All versions</source>
        <translation>Semua versi</translation>
    </message>
    <message>
        <source>New from this…</source>
        <translation>Baru dari ini…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ubah…</translation>
    </message>
    <message>
        <source>Put in force…</source>
        <translation>Berlakukan…</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Sebelumnya</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>Berlaku</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>Kebijakan</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Kebijakan</translation>
    </message>
    <message>
        <source>It takes</source>
        <translation>Ketentuan</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>%1, version %2</source>
        <translation>%1, versi %2</translation>
    </message>
    <message>
        <source>Put %1 in force</source>
        <translation>Berlakukan %1</translation>
    </message>
    <message>
        <source>From now on, a run takes %1, unless it names another policy. Earlier runs do not change.</source>
        <translation>Mulai sekarang, penetapan mengenakan %1, kecuali jika kebijakan lain dipilih. Penetapan sebelumnya tidak berubah.</translation>
    </message>
    <message>
        <source>Put in force</source>
        <translation>Berlakukan</translation>
    </message>
    <message>
        <source>%1 is in force.</source>
        <translation>%1 kini berlaku.</translation>
    </message>
</context>
<context>
    <name>diwan::PolicyForm</name>
    <message>
        <source>New policy</source>
        <translation>Kebijakan baru</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Ubah %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>Save as version %1</source>
        <translation>Simpan sebagai versi %1</translation>
    </message>
    <message>
        <source>Your Shariah board decides these. Earlier versions stay, and so do the results that used them.</source>
        <translation>Ini diputuskan oleh Dewan Pengawas Syariah Anda. Versi sebelumnya tetap ada, begitu pula hasil yang memakainya.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Such as Board 1448</source>
        <translation>Misalnya DPS 1448</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Tidak ada</translation>
    </message>
    <message>
        <source>%1 is at version %2.</source>
        <translation>%1 kini versi %2.</translation>
    </message>
    <message>
        <source>It takes %1.</source>
        <translation>Zakatnya %1.</translation>
    </message>
</context>
<context>
    <name>diwan::PortfolioTab</name>
    <message>
        <source>Currency of the figures</source>
        <translation>Mata uang angka</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>Sisa kewajiban</translation>
    </message>
    <message>
        <source>At risk, over 30 days</source>
        <translation>Berisiko, &gt;30 hari</translation>
    </message>
    <message>
        <source>At risk, over 90 days</source>
        <translation>Berisiko, &gt;90 hari</translation>
    </message>
    <message>
        <source>Deferred profit</source>
        <translation>Margin tangguhan</translation>
    </message>
    <message>
        <source>Held for charity</source>
        <translation>Dana kebajikan</translation>
    </message>
    <message>
        <source>Outstanding on late contracts, by days late</source>
        <translation>Sisa kewajiban akad menunggak, menurut hari keterlambatan</translation>
    </message>
    <message>
        <source>Days late</source>
        <translation>Hari telat</translation>
    </message>
    <message>
        <source>Nothing is late</source>
        <translation>Tidak ada tunggakan</translation>
    </message>
    <message>
        <source>Expected cash, by month</source>
        <translation>Proyeksi kas, per bulan</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Bulan</translation>
    </message>
    <message>
        <source>Nothing is expected</source>
        <translation>Tidak ada proyeksi</translation>
    </message>
    <message>
        <source>Ageing</source>
        <translation>Umur tunggakan</translation>
    </message>
    <message>
        <source>Contracts</source>
        <translation>Akad</translation>
    </message>
    <message>
        <source>Expected cash</source>
        <translation>Proyeksi kas</translation>
    </message>
    <message>
        <source>Instalments</source>
        <translation>Angsuran</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Proyeksi</translation>
    </message>
    <message>
        <source>No instalments are to come</source>
        <translation>Tidak ada angsuran mendatang</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Due in %1</source>
        <translation>Jatuh tempo %1</translation>
    </message>
    <message>
        <source>Contracts: %1</source>
        <translation>Akad: %1</translation>
    </message>
    <message>
        <source>%1 % of the portfolio</source>
        <translation>%1 % dari portofolio</translation>
    </message>
    <message>
        <source>At the last day close</source>
        <translation>Per tutup hari terakhir</translation>
    </message>
    <message>
        <source>From late charges</source>
        <translation>Dari denda</translation>
    </message>
</context>
<context>
    <name>diwan::PriceForms</name>
    <message>
        <source>from today</source>
        <translation>hari ini</translation>
    </message>
    <message numerus="yes">
        <source>%Ln days old</source>
        <translation>
            <numerusform>%Ln hari lalu</numerusform>
        </translation>
    </message>
    <message>
        <source>Metal</source>
        <translation>Logam</translation>
    </message>
    <message>
        <source>Price is for</source>
        <translation>Harga untuk</translation>
    </message>
    <message>
        <source>One gram</source>
        <translation>Satu gram</translation>
    </message>
    <message>
        <source>One troy ounce</source>
        <translation>Satu troy ounce</translation>
    </message>
    <message>
        <source>Set a price</source>
        <translation>Atur harga</translation>
    </message>
    <message>
        <source>Set price</source>
        <translation>Atur harga</translation>
    </message>
    <message>
        <source>It replaces any price that the book has for that metal, day and currency.</source>
        <translation>Ini menggantikan harga di buku untuk logam, tanggal, dan mata uang yang sama.</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Harga</translation>
    </message>
    <message>
        <source>With all its decimals</source>
        <translation>Dengan semua desimalnya</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>The nisab will be %1.</source>
        <translation>Nisab menjadi %1.</translation>
    </message>
    <message>
        <source>%1 g will be worth %2.</source>
        <translation>%1 g akan bernilai %2.</translation>
    </message>
    <message>
        <source>%1 on %2 is %3.</source>
        <translation>%1 pada %2 adalah %3.</translation>
    </message>
    <message>
        <source>%1 Check it. %2</source>
        <translation>%1 Periksa kembali. %2</translation>
    </message>
    <message>
        <source>Import prices</source>
        <translation>Impor harga</translation>
    </message>
    <message>
        <source>A CSV file or a workbook, with a date and a price in each row.</source>
        <translation>Berkas CSV atau buku kerja, tiap baris berisi tanggal dan harga.</translation>
    </message>
</context>
<context>
    <name>diwan::PricesTab</name>
    <message>
        <source>Metal</source>
        <translation>Logam</translation>
    </message>
    <message>
        <source>The nisab over the last year</source>
        <translation>Nisab setahun terakhir</translation>
    </message>
    <message>
        <source>Nisab</source>
        <translation>Nisab</translation>
    </message>
    <message>
        <source>No price in the last year</source>
        <translation>Tidak ada harga setahun terakhir</translation>
    </message>
    <message>
        <source>Fetch today&apos;s</source>
        <translation>Ambil harga kini</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Impor…</translation>
    </message>
    <message>
        <source>Set a price…</source>
        <translation>Atur harga…</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Harga</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Harga</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>Tanda</translation>
    </message>
    <message>
        <source>Implausible</source>
        <translation>Tidak wajar</translation>
    </message>
    <message>
        <source>No prices yet</source>
        <translation>Belum ada harga</translation>
    </message>
    <message>
        <source>Set one, or import a file of them.</source>
        <translation>Atur harga, atau impor berkas harga.</translation>
    </message>
    <message>
        <source>The nisab at each day&apos;s gold price</source>
        <translation>Nisab menurut harga emas harian</translation>
    </message>
    <message>
        <source>The nisab at each day&apos;s silver price</source>
        <translation>Nisab menurut harga perak harian</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The price feed is not answering, so the last known price still applies: %1.</source>
        <translation>Sumber harga tidak menjawab, jadi harga terakhir yang diketahui tetap berlaku: %1.</translation>
    </message>
    <message>
        <source>The book already has the feed&apos;s latest prices.</source>
        <translation>Buku sudah memiliki harga terbaru dari sumber harga.</translation>
    </message>
    <message>
        <source>New prices from the feed: %1.</source>
        <translation>Harga baru dari sumber harga: %1.</translation>
    </message>
</context>
<context>
    <name>diwan::ProcessCard</name>
    <message>
        <source>Processor and memory</source>
        <translation>Prosesor dan memori</translation>
    </message>
    <message>
        <source>Processor %</source>
        <translation>Prosesor %</translation>
    </message>
    <message>
        <source>Memory MB</source>
        <translation>Memori MB</translation>
    </message>
    <message>
        <source>Diwan as a whole</source>
        <translation>Diwan keseluruhan</translation>
    </message>
    <message>
        <source>What it takes from this computer</source>
        <translation>Pemakaiannya di komputer ini</translation>
    </message>
    <message>
        <source>100 % is one core of %1</source>
        <translation>100 % berarti satu dari %1 inti</translation>
    </message>
    <message numerus="yes">
        <source>%Ln threads</source>
        <translation>
            <numerusform>%Ln thread</numerusform>
        </translation>
    </message>
    <message>
        <source>Processor %1 %, memory %2 MB.</source>
        <translation>Prosesor %1 %, memori %2 MB.</translation>
    </message>
</context>
<context>
    <name>diwan::ProcessDetail</name>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 MB</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>Prosesor</translation>
    </message>
    <message>
        <source>100 % is one core. The peak is that of the busiest quarter of a second.</source>
        <translation>100 % berarti satu inti. Puncak diambil dari seperempat detik tersibuk.</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>Rata-rata</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Puncak</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memori</translation>
    </message>
    <message>
        <source>The memory in use. It rises during a large job, and should then level off.</source>
        <translation>Memori yang terpakai. Naik selama pekerjaan besar, lalu seharusnya mendatar.</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Terpakai</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Thread</translation>
    </message>
    <message>
        <source>The executors&apos; workers, with those of the window and of monitoring.</source>
        <translation>Pekerja eksekutor, beserta thread jendela dan pemantauan.</translation>
    </message>
    <message>
        <source>All threads</source>
        <translation>Semua thread</translation>
    </message>
    <message>
        <source>%1 now</source>
        <translation>Kini %1</translation>
    </message>
    <message>
        <source>Peak %1</source>
        <translation>Puncak %1</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>Tidak terekam</translation>
    </message>
    <message>
        <source>Not known on this system</source>
        <translation>Tidak diketahui di sistem ini</translation>
    </message>
</context>
<context>
    <name>diwan::ProviderForm</name>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>Provider</source>
        <translation>Penyedia</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Alamat</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>Keamanan</translation>
    </message>
    <message>
        <source>STARTTLS, usually on port 587</source>
        <translation>STARTTLS, biasanya di port 587</translation>
    </message>
    <message>
        <source>TLS, usually on port 465</source>
        <translation>TLS, biasanya di port 465</translation>
    </message>
    <message>
        <source>None, for a server on this computer</source>
        <translation>Tidak ada, untuk server di komputer ini</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Pengirim</translation>
    </message>
    <message>
        <source>The address that mail comes from</source>
        <translation>Alamat asal email</translation>
    </message>
    <message>
        <source>A number with its country code</source>
        <translation>Nomor beserta kode negaranya</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nama pengguna</translation>
    </message>
    <message>
        <source>Account SID</source>
        <translation>SID akun</translation>
    </message>
    <message>
        <source>Empty, to keep the one that is stored</source>
        <translation>Kosongkan agar yang tersimpan tetap dipakai</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Sertifikat</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt)</source>
        <translation>Sertifikat (*.pem *.crt)</translation>
    </message>
    <message>
        <source>Those that the system trusts</source>
        <translation>Yang dipercaya sistem</translation>
    </message>
    <message>
        <source>Such as mail.example.org:587</source>
        <translation>Misalnya mail.example.org:587</translation>
    </message>
    <message>
        <source>It goes to this computer&apos;s keychain, never into the book. With no keychain, leave it empty and set %1.</source>
        <translation>Disimpan di keychain komputer ini, tidak pernah di buku. Jika tidak ada keychain, kosongkan dan atur %1.</translation>
    </message>
</context>
<context>
    <name>diwan::ProvidersPanel</name>
    <message>
        <source>A sandbox reaches no outside service</source>
        <translation>Sandbox tidak menghubungi layanan luar</translation>
    </message>
    <message>
        <source>Its card gateway, mail, SMS and price feed are simulated. In a real book, you set up Stripe, a mail server, Twilio and a price feed here.</source>
        <translation>Gateway kartu, email, SMS, dan sumber harganya disimulasikan. Di buku sungguhan, Anda menyiapkan Stripe, server email, Twilio, dan sumber harga di sini.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Uji</translation>
    </message>
    <message>
        <source>Turn off…</source>
        <translation>Nonaktifkan…</translation>
    </message>
    <message>
        <source>Set up…</source>
        <translation>Siapkan…</translation>
    </message>
    <message>
        <source>Not set up, so this book takes no cards.</source>
        <translation>Belum disiapkan, jadi buku ini tidak menerima kartu.</translation>
    </message>
    <message>
        <source>Not set up, so no e-mail is sent.</source>
        <translation>Belum disiapkan, jadi email tidak dikirim.</translation>
    </message>
    <message>
        <source>Not set up, so no SMS is sent.</source>
        <translation>Belum disiapkan, jadi SMS tidak dikirim.</translation>
    </message>
    <message>
        <source>Not set up, so gold and silver prices are typed or imported.</source>
        <translation>Belum disiapkan, jadi harga emas dan perak diketik atau diimpor.</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Ubah…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Provider</source>
        <translation>Penyedia</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1, di %2</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Akun</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>Pengirim</translation>
    </message>
    <message>
        <source>Missing on this computer. Give it under Change, or in %1.</source>
        <translation>Tidak ada di komputer ini. Isi lewat Ubah, atau di %1.</translation>
    </message>
    <message>
        <source>In this computer&apos;s keychain</source>
        <translation>Di keychain komputer ini</translation>
    </message>
    <message>
        <source>From the environment variable %1</source>
        <translation>Dari variabel lingkungan %1</translation>
    </message>
    <message>
        <source>Saved. Press Test to try it.</source>
        <translation>Tersimpan. Tekan Uji untuk mencobanya.</translation>
    </message>
    <message>
        <source>Send a test message</source>
        <translation>Kirim pesan uji</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Kepada</translation>
    </message>
    <message>
        <source>The sender&apos;s own address</source>
        <translation>Alamat pengirim sendiri</translation>
    </message>
    <message>
        <source>Empty, to check the account and send nothing</source>
        <translation>Kosongkan untuk memeriksa akun tanpa mengirim</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>Menguji…</translation>
    </message>
    <message>
        <source>Turn off: %1</source>
        <translation>Nonaktifkan: %1</translation>
    </message>
    <message>
        <source>The book stops using it, and its secret leaves this computer&apos;s keychain.</source>
        <translation>Buku berhenti memakainya, dan kredensialnya dihapus dari keychain komputer ini.</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Nonaktifkan</translation>
    </message>
</context>
<context>
    <name>diwan::QuoteForm</name>
    <message>
        <source>Murabaha quote</source>
        <translation>Simulasi murabahah</translation>
    </message>
    <message>
        <source>Make a contract…</source>
        <translation>Buat akad…</translation>
    </message>
    <message>
        <source>Instalment</source>
        <translation>Angsuran</translation>
    </message>
    <message>
        <source>Effective rate</source>
        <translation>Tingkat efektif</translation>
    </message>
    <message>
        <source>Cost and profit in each instalment</source>
        <translation>Pokok dan margin dalam tiap angsuran</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Harga pokok</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>Margin</translation>
    </message>
    <message>
        <source>Give the cost, a rate or a profit, and the months</source>
        <translation>Isi harga pokok, tingkat atau jumlah margin, dan jumlah bulan</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Jadwal</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Jatuh tempo</translation>
    </message>
    <message>
        <source>No schedule yet</source>
        <translation>Belum ada jadwal</translation>
    </message>
    <message>
        <source>The last is %1</source>
        <translation>Yang terakhir %1</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>A year, on what is still owed</source>
        <translation>Per tahun, atas sisa kewajiban</translation>
    </message>
    <message>
        <source>Cost %1 + profit %2 = price %3.</source>
        <translation>Harga pokok %1 + margin %2 = harga %3.</translation>
    </message>
    <message>
        <source>Save as a PDF…</source>
        <translation>Simpan sebagai PDF…</translation>
    </message>
</context>
<context>
    <name>diwan::ReceiptForm</name>
    <message>
        <source>Receipt %1</source>
        <translation>Kuitansi %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>Only the first copy to leave is the original. Each later one keeps the number, and is marked as a duplicate.</source>
        <translation>Hanya lembar pertama yang keluar yang asli. Lembar berikutnya bernomor sama, dan ditandai sebagai duplikat.</translation>
    </message>
    <message>
        <source>Issue it</source>
        <translation>Cara terbit</translation>
    </message>
    <message>
        <source>As a PDF, to print</source>
        <translation>Sebagai PDF, untuk dicetak</translation>
    </message>
    <message>
        <source>By e-mail to the donor</source>
        <translation>Lewat email ke donatur</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Kirim</translation>
    </message>
    <message>
        <source>A duplicate of receipt %1</source>
        <translation>Duplikat kuitansi %1</translation>
    </message>
    <message>
        <source>%1 is on its way.</source>
        <translation>%1 sedang dikirim.</translation>
    </message>
    <message>
        <source>%1 was saved as %2.</source>
        <translation>%1 disimpan sebagai %2.</translation>
    </message>
</context>
<context>
    <name>diwan::RecipientForm</name>
    <message>
        <source>Edit recipient %1</source>
        <translation>Ubah mustahik %1</translation>
    </message>
    <message>
        <source>New recipient</source>
        <translation>Mustahik baru</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>A person or a body</source>
        <translation>Perorangan atau lembaga</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Asnaf</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Keterangan</translation>
    </message>
    <message>
        <source>Optional: why they are eligible</source>
        <translation>Opsional: alasan ia berhak</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telepon</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opsional</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Eligible to be paid</source>
        <translation>Berhak menerima</translation>
    </message>
    <message>
        <source>%1 is in the register as %2.</source>
        <translation>%1 terdaftar sebagai %2.</translation>
    </message>
</context>
<context>
    <name>diwan::RecipientsTab</name>
    <message>
        <source>Name or note</source>
        <translation>Nama atau catatan</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ubah…</translation>
    </message>
    <message>
        <source>Pay…</source>
        <translation>Salurkan…</translation>
    </message>
    <message>
        <source>New recipient</source>
        <translation>Mustahik baru</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>Mustahik</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>No.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nama</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Asnaf</translation>
    </message>
    <message>
        <source>About</source>
        <translation>Keterangan</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Diterima</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Eligible</source>
        <translation>Berhak</translation>
    </message>
    <message>
        <source>Not eligible</source>
        <translation>Tidak berhak</translation>
    </message>
    <message>
        <source>No recipients yet</source>
        <translation>Belum ada mustahik</translation>
    </message>
    <message>
        <source>Each belongs to one of the eight classes.</source>
        <translation>Masing-masing termasuk salah satu dari delapan asnaf.</translation>
    </message>
</context>
<context>
    <name>diwan::ReconcileTab</name>
    <message>
        <source>Nothing: it cancels out with another entry</source>
        <translation>Tidak ada: saling hapus dengan mutasi lain</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1, dan %2 lagi</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Cocok</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Belum cocok</translation>
    </message>
    <message>
        <source>Name or reference</source>
        <translation>Nama atau referensi</translation>
    </message>
    <message>
        <source>Entries shown</source>
        <translation>Mutasi yang ditampilkan</translation>
    </message>
    <message>
        <source>Still to match</source>
        <translation>Belum dicocokkan</translation>
    </message>
    <message>
        <source>All entries</source>
        <translation>Semua mutasi</translation>
    </message>
    <message>
        <source>Confirm all…</source>
        <translation>Konfirmasi semua…</translation>
    </message>
    <message>
        <source>Bank entries</source>
        <translation>Mutasi bank</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>The bank says</source>
        <translation>Keterangan bank</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Pencocokan</translation>
    </message>
    <message>
        <source>In the book</source>
        <translation>Ada di buku</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Konfirmasi</translation>
    </message>
    <message>
        <source>Match by hand…</source>
        <translation>Cocokkan manual…</translation>
    </message>
    <message>
        <source>Book as a donation…</source>
        <translation>Bukukan donasi…</translation>
    </message>
    <message>
        <source>Book as an instalment…</source>
        <translation>Bukukan angsuran…</translation>
    </message>
    <message>
        <source>Unmatch…</source>
        <translation>Batal cocok…</translation>
    </message>
    <message>
        <source>Entry %1</source>
        <translation>Mutasi %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Open in the book with this amount, within a week: %1. Match it by hand if it is there.</source>
        <translation>Pos terbuka di buku dengan jumlah ini, dalam rentang seminggu: %1. Cocokkan manual jika ada di sana.</translation>
    </message>
    <message>
        <source>Nothing in the book stands out. If this money is not there yet, book it from here.</source>
        <translation>Tidak ada yang mirip di buku. Jika uang ini belum tercatat, bukukan dari sini.</translation>
    </message>
    <message>
        <source>Nothing in the book stands out. For a bank&apos;s fee, post a manual entry on the Ledger page.</source>
        <translation>Tidak ada yang mirip di buku. Untuk biaya bank, posting entri manual di halaman Buku besar.</translation>
    </message>
    <message>
        <source>No entry is waiting to be matched</source>
        <translation>Tidak ada mutasi yang menunggu dicocokkan</translation>
    </message>
    <message>
        <source>Import the bank&apos;s statement, or drop its file on the window.</source>
        <translation>Impor rekening koran, atau seret berkasnya ke jendela.</translation>
    </message>
    <message>
        <source>Take the match back</source>
        <translation>Batalkan pencocokan</translation>
    </message>
    <message>
        <source>The entry will be open again. What was booked from it stays in the book, until it is refunded or reversed.</source>
        <translation>Mutasi akan terbuka lagi. Yang sudah dibukukan darinya tetap ada di buku, sampai dikembalikan atau dibalik.</translation>
    </message>
    <message>
        <source>Both sides will be open again. Nothing in the ledger changes.</source>
        <translation>Kedua sisi akan terbuka lagi. Buku besar tidak berubah.</translation>
    </message>
    <message>
        <source>Unmatch</source>
        <translation>Batal cocok</translation>
    </message>
    <message>
        <source>The match was taken back.</source>
        <translation>Pencocokan dibatalkan.</translation>
    </message>
</context>
<context>
    <name>diwan::RecurringForm</name>
    <message>
        <source>Monthly</source>
        <translation>Bulanan</translation>
    </message>
    <message>
        <source>Weekly</source>
        <translation>Mingguan</translation>
    </message>
    <message>
        <source>Quarterly</source>
        <translation>Triwulanan</translation>
    </message>
    <message>
        <source>Yearly</source>
        <translation>Tahunan</translation>
    </message>
    <message>
        <source>New recurring gift</source>
        <translation>Donasi rutin baru</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Tambah</translation>
    </message>
    <message>
        <source>The card is charged on each due date, from the first. A date that is missed is caught up.</source>
        <translation>Kartu ditagih pada setiap jatuh tempo, mulai dari yang pertama. Tanggal yang terlewat ditagih menyusul.</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>Frekuensi</translation>
    </message>
    <message>
        <source>First due</source>
        <translation>Jatuh tempo pertama</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Berapa kali</translation>
    </message>
    <message>
        <source>Until it is ended</source>
        <translation>Sampai diakhiri</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>Email</translation>
    </message>
    <message>
        <source>Optional, for receipts</source>
        <translation>Opsional, untuk kuitansi</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Telepon</translation>
    </message>
</context>
<context>
    <name>diwan::RecurringTab</name>
    <message>
        <source>State</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Semua</translation>
    </message>
    <message>
        <source>Declined</source>
        <translation>Ditolak</translation>
    </message>
    <message>
        <source>New recurring gift</source>
        <translation>Donasi rutin baru</translation>
    </message>
    <message>
        <source>Try again…</source>
        <translation>Coba lagi…</translation>
    </message>
    <message>
        <source>Skip a date…</source>
        <translation>Lewati tanggal…</translation>
    </message>
    <message>
        <source>End…</source>
        <translation>Akhiri…</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 dari %2</translation>
    </message>
    <message>
        <source>Recurring gifts</source>
        <translation>Donasi rutin</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>Donatur</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>Frekuensi</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Berikutnya</translation>
    </message>
    <message>
        <source>Collected</source>
        <translation>Terkumpul</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktif</translation>
    </message>
    <message>
        <source>Collecting</source>
        <translation>Berjalan</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Dijeda</translation>
    </message>
    <message>
        <source>Its fund is closed.</source>
        <translation>Dananya sudah ditutup.</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Selesai</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Berakhir</translation>
    </message>
    <message>
        <source>None has been declined</source>
        <translation>Tidak ada yang ditolak</translation>
    </message>
    <message>
        <source>No recurring gifts</source>
        <translation>Tidak ada donasi rutin</translation>
    </message>
    <message>
        <source>Diwan collects each from the donor&apos;s saved card, once for each due date.</source>
        <translation>Diwan menagihnya dari kartu tersimpan donatur, sekali setiap jatuh tempo.</translation>
    </message>
    <message>
        <source>Recurring gifts are collected by card, and this book has no card gateway.</source>
        <translation>Donasi rutin ditagih lewat kartu, dan buku ini belum memiliki gateway kartu.</translation>
    </message>
    <message>
        <source>Set one up</source>
        <translation>Siapkan</translation>
    </message>
    <message>
        <source>%1 will first be collected on %2.</source>
        <translation>%1 akan ditagih pertama kali pada %2.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Coba lagi</translation>
    </message>
    <message>
        <source>Charge the card</source>
        <translation>Tagih kartu</translation>
    </message>
    <message>
        <source>The gift of %1 that was due from %2 on %3 was declined. %4</source>
        <translation>Donasi %1 dari %2 yang jatuh tempo pada %3 ditolak. %4</translation>
    </message>
    <message>
        <source>If it is accepted, any later dates that have passed are collected too.</source>
        <translation>Jika diterima, tanggal berikutnya yang sudah lewat ikut ditagih.</translation>
    </message>
    <message>
        <source>Skip %1</source>
        <translation>Lewati %1</translation>
    </message>
    <message>
        <source>%1 will not be collected from %2 for this date. Later dates stay as they are.</source>
        <translation>%1 tidak akan ditagih dari %2 untuk tanggal ini. Tanggal berikutnya tidak berubah.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Lewati</translation>
    </message>
    <message>
        <source>The date was skipped.</source>
        <translation>Tanggal itu dilewati.</translation>
    </message>
    <message>
        <source>End this recurring gift</source>
        <translation>Akhiri donasi rutin ini</translation>
    </message>
    <message>
        <source>No further date will be charged to %1. Their gifts so far stay.</source>
        <translation>Tidak ada lagi penagihan kepada %1. Donasinya selama ini tetap ada.</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>Akhiri</translation>
    </message>
    <message>
        <source>The recurring gift has ended.</source>
        <translation>Donasi rutin telah berakhir.</translation>
    </message>
    <message>
        <source>Collect recurring gifts</source>
        <translation>Tagih donasi rutin</translation>
    </message>
    <message>
        <source>Each donor&apos;s card will be charged for every date that is due by today. Diwan also does this by itself while it is open.</source>
        <translation>Kartu setiap donatur akan ditagih untuk setiap tanggal yang jatuh tempo hingga hari ini. Diwan juga melakukannya sendiri selama terbuka.</translation>
    </message>
    <message>
        <source>Charge now</source>
        <translation>Tagih sekarang</translation>
    </message>
    <message>
        <source>Collect what is due…</source>
        <translation>Tagih yang jatuh tempo…</translation>
    </message>
</context>
<context>
    <name>diwan::RefundForm</name>
    <message>
        <source>Refund %1</source>
        <translation>Kembalikan %1</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>Kembalikan</translation>
    </message>
    <message>
        <source>%1 gave %2 on %3.</source>
        <translation>%1 berdonasi %2 pada %3.</translation>
    </message>
    <message>
        <source>%1 gave %2 on %3, of which %4 is left.</source>
        <translation>%1 berdonasi %2 pada %3, dan tersisa %4.</translation>
    </message>
    <message>
        <source>An anonymous donor</source>
        <translation>Donatur anonim</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>To the same card</source>
        <translation>Ke kartu yang sama</translation>
    </message>
    <message>
        <source>Paid back by</source>
        <translation>Dikembalikan lewat</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>Kept in the audit log</source>
        <translation>Disimpan di log audit</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 of %2 was refunded.</source>
        <translation>%1 dari %2 telah dikembalikan.</translation>
    </message>
    <message>
        <source>%1 will go back to the card, from the %2 fund. This cannot be undone.</source>
        <translation>%1 akan dikembalikan ke kartu, dari dana %2. Ini tidak dapat diurungkan.</translation>
    </message>
    <message>
        <source>%1 will be recorded as paid back from the %2 fund. Diwan moves no money: pay it yourself.</source>
        <translation>%1 akan dicatat sebagai pengembalian dari dana %2. Diwan tidak memindahkan uang: bayarkan sendiri.</translation>
    </message>
</context>
<context>
    <name>diwan::RestoreForm</name>
    <message>
        <source>Restore a backup</source>
        <translation>Pulihkan cadangan</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Pulihkan</translation>
    </message>
    <message>
        <source>Diwan books (*.diwan);;All files (*)</source>
        <translation>Buku Diwan (*.diwan);;Semua berkas (*)</translation>
    </message>
    <message>
        <source>The backup is verified first. What is in the book&apos;s place now is kept under another name.</source>
        <translation>Cadangan diverifikasi dahulu. Yang kini ada di lokasi buku disimpan dengan nama lain.</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Cadangan</translation>
    </message>
    <message>
        <source>Book</source>
        <translation>Buku</translation>
    </message>
    <message>
        <source>The book to replace, a new name, or a shared book&apos;s address.</source>
        <translation>Buku yang akan diganti, nama baru, atau alamat buku bersama.</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>Administrator</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Kata sandi</translation>
    </message>
    <message>
        <source>Leave these two empty if the book has no passwords.</source>
        <translation>Kosongkan keduanya jika buku tidak memakai kata sandi.</translation>
    </message>
    <message>
        <source>Whatever was entered after the backup must be entered again. Card payments made since are asked of the gateway, and wait in suspense.</source>
        <translation>Semua yang dimasukkan setelah pencadangan harus dimasukkan lagi. Pembayaran kartu sejak itu ditanyakan ke gateway, dan menunggu di penampungan.</translation>
    </message>
</context>
<context>
    <name>diwan::ResultsTab</name>
    <message>
        <source>Holder or id</source>
        <translation>Pemilik atau ID</translation>
    </message>
    <message>
        <source>Results shown</source>
        <translation>Hasil yang ditampilkan</translation>
    </message>
    <message>
        <source>All results</source>
        <translation>Semua hasil</translation>
    </message>
    <message>
        <source>New since the last run</source>
        <translation>Baru sejak penetapan lalu</translation>
    </message>
    <message>
        <source>All exceptions</source>
        <translation>Semua anomali</translation>
    </message>
    <message>
        <source>%1 · check</source>
        <translation>%1 · periksa</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>Pemilik</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Valued on</source>
        <translation>Dinilai pada</translation>
    </message>
    <message>
        <source>Wealth</source>
        <translation>Harta</translation>
    </message>
    <message>
        <source>Nisab</source>
        <translation>Nisab</translation>
    </message>
    <message>
        <source>Zakat due</source>
        <translation>Zakat terutang</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Putusan</translation>
    </message>
    <message>
        <source>Run %1, as of %2 · %3</source>
        <translation>Penetapan %1, per %2 · %3</translation>
    </message>
    <message>
        <source>This run has no results</source>
        <translation>Penetapan ini tidak memiliki hasil</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>Belum ada hasil</translation>
    </message>
    <message>
        <source>No account had a balance by its date, or no year of holding had ended.</source>
        <translation>Tidak ada rekening yang bersaldo pada tanggalnya, atau belum ada haul yang genap.</translation>
    </message>
    <message>
        <source>Import accounts and set a price, then run zakat.</source>
        <translation>Impor rekening dan atur harga, lalu tetapkan zakat.</translation>
    </message>
    <message>
        <source>Show working…</source>
        <translation>Lihat perhitungan…</translation>
    </message>
</context>
<context>
    <name>diwan::ResumeOffer</name>
    <message>
        <source>“%1” was interrupted. Nothing is lost, and it can go on from where it was.</source>
        <translation>“%1” terputus. Tidak ada yang hilang, dan dapat dilanjutkan dari posisi terakhir.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln jobs were interrupted. Nothing is lost, and each can go on from where it was.</source>
        <translation>
            <numerusform>%Ln pekerjaan terputus. Tidak ada yang hilang, dan dapat dilanjutkan dari posisi terakhir.</numerusform>
        </translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Lanjutkan</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>Lanjutkan…</translation>
    </message>
</context>
<context>
    <name>diwan::ReviewPanel</name>
    <message>
        <source>Results by wealth, in multiples of the nisab</source>
        <translation>Hasil menurut harta, dalam kelipatan nisab</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>Multiples of the nisab</source>
        <translation>Kelipatan nisab</translation>
    </message>
    <message>
        <source>No wealth was valued</source>
        <translation>Tidak ada harta yang dinilai</translation>
    </message>
    <message>
        <source>Wealth, in multiples of the nisab</source>
        <translation>Harta, dalam kelipatan nisab</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>Anomali</translation>
    </message>
    <message>
        <source>Run %1, as of %2</source>
        <translation>Penetapan %1, per %2</translation>
    </message>
    <message>
        <source>%1 of %2 owe zakat</source>
        <translation>%1 dari %2 wajib zakat</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Zakat due</source>
        <translation>Zakat terutang</translation>
    </message>
    <message>
        <source>Holders</source>
        <translation>Pemilik</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Kebijakan</translation>
    </message>
    <message>
        <source>Since run %1, as of %2</source>
        <translation>Sejak penetapan %1, per %2</translation>
    </message>
    <message>
        <source>%1 owe who did not · %2 no longer do · %3 owe more · %4 owe less</source>
        <translation>%1 baru wajib · %2 tak lagi wajib · %3 naik · %4 turun</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Tidak ada</translation>
    </message>
</context>
<context>
    <name>diwan::RunForms</name>
    <message>
        <source>%1 (in force)</source>
        <translation>%1 (berlaku)</translation>
    </message>
    <message>
        <source>Run zakat</source>
        <translation>Tetapkan zakat</translation>
    </message>
    <message>
        <source>Start run</source>
        <translation>Mulai penetapan</translation>
    </message>
    <message>
        <source>The run is a draft. Nobody owes anything until you have reviewed and approved it.</source>
        <translation>Penetapan ini masih draf. Belum ada kewajiban sampai Anda meninjau dan menyetujuinya.</translation>
    </message>
    <message>
        <source>Assess as of</source>
        <translation>Nilai per</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>Kebijakan</translation>
    </message>
    <message>
        <source>Every anniversary up to %1 that no approved run has covered will be assessed.</source>
        <translation>Setiap jatuh haul hingga %1 yang belum tercakup penetapan yang disetujui akan dinilai.</translation>
    </message>
    <message>
        <source>Every account will be assessed as of %1.</source>
        <translation>Semua rekening akan dinilai per %1.</translation>
    </message>
    <message>
        <source>Approve run %1</source>
        <translation>Setujui penetapan %1</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>Setujui</translation>
    </message>
    <message>
        <source>An approved run is final: it cannot be changed or discarded.</source>
        <translation>Penetapan yang disetujui bersifat final: tidak dapat diubah atau dibuang.</translation>
    </message>
    <message>
        <source>Approve it as it stands, though it is outdated</source>
        <translation>Setujui apa adanya, meskipun sudah usang</translation>
    </message>
    <message>
        <source>Holders who will owe zakat: %1, for %2.</source>
        <translation>Pemilik yang akan wajib zakat: %1, sebesar %2.</translation>
    </message>
    <message>
        <source>Results with an exception: %1.</source>
        <translation>Hasil dengan anomali: %1.</translation>
    </message>
    <message>
        <source>Run %1 is approved.</source>
        <translation>Penetapan %1 disetujui.</translation>
    </message>
    <message>
        <source>Statements…</source>
        <translation>Laporan…</translation>
    </message>
    <message>
        <source>Discard run %1</source>
        <translation>Buang penetapan %1</translation>
    </message>
    <message>
        <source>Its results stay in the book to be read, and it can never be approved.</source>
        <translation>Hasilnya tetap dapat dibaca di buku, dan tidak akan pernah dapat disetujui.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Buang</translation>
    </message>
    <message>
        <source>Run %1 is discarded.</source>
        <translation>Penetapan %1 dibuang.</translation>
    </message>
    <message>
        <source>Statements of run %1</source>
        <translation>Laporan penetapan %1</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>Laporan</translation>
    </message>
    <message>
        <source>Make statements</source>
        <translation>Buat laporan</translation>
    </message>
    <message>
        <source>Make statement</source>
        <translation>Buat laporan</translation>
    </message>
    <message>
        <source>A PDF for each holder who owes, with the working and what is left to pay.</source>
        <translation>PDF untuk setiap pemilik yang wajib zakat, berisi perhitungan dan sisa yang harus dibayar.</translation>
    </message>
    <message>
        <source>A PDF for %1, with the working and what is left to pay.</source>
        <translation>PDF untuk %1, berisi perhitungan dan sisa yang harus dibayar.</translation>
    </message>
    <message>
        <source>Save in</source>
        <translation>Simpan di</translation>
    </message>
    <message>
        <source>E-mail it to the holder</source>
        <translation>Kirim ke email pemilik</translation>
    </message>
</context>
<context>
    <name>diwan::RunningJobs</name>
    <message>
        <source>Running now</source>
        <translation>Sedang berjalan</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Hentikan</translation>
    </message>
    <message>
        <source>and %1 more, in the history</source>
        <translation>dan %1 lagi, di riwayat</translation>
    </message>
    <message>
        <source>Nothing is running. An import or a zakat run shows its progress here.</source>
        <translation>Tidak ada yang berjalan. Kemajuan impor atau penetapan zakat tampil di sini.</translation>
    </message>
    <message>
        <source>Stopping after the chunk in hand…</source>
        <translation>Berhenti setelah bagian yang sedang diproses…</translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translation>Hentikan %1</translation>
    </message>
</context>
<context>
    <name>diwan::RunsTab</name>
    <message>
        <source>Show results</source>
        <translation>Lihat hasil</translation>
    </message>
    <message>
        <source>Statements…</source>
        <translation>Laporan…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Buang…</translation>
    </message>
    <message>
        <source>Approve…</source>
        <translation>Setujui…</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Penetapan</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>No.</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>Per</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>No runs yet</source>
        <translation>Belum ada penetapan</translation>
    </message>
    <message>
        <source>A run assesses every account.</source>
        <translation>Penetapan menilai semua rekening.</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Tinjauan</translation>
    </message>
    <message>
        <source>Import accounts, set a price, and run zakat. The draft is then reviewed here.</source>
        <translation>Impor rekening, atur harga, lalu tetapkan zakat. Drafnya kemudian ditinjau di sini.</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>Penetapan %1</translation>
    </message>
    <message>
        <source>It is under way. Its progress is at the foot of the window.</source>
        <translation>Sedang berlangsung. Kemajuannya tampil di bagian bawah jendela.</translation>
    </message>
    <message>
        <source>It did not finish, and has no results. The Jobs page says why, and can resume it.</source>
        <translation>Tidak selesai, dan tidak memiliki hasil. Lihat sebabnya dan lanjutkan di halaman Pekerjaan.</translation>
    </message>
    <message>
        <source>Adding up…</source>
        <translation>Menjumlahkan…</translation>
    </message>
</context>
<context>
    <name>diwan::SchedulesPanel</name>
    <message>
        <source>Diwan does these by itself while the book is open. One that fell due while it was closed runs as soon as it is opened.</source>
        <translation>Diwan menjalankan ini otomatis selama buku terbuka. Jadwal yang tiba saat buku tertutup dijalankan begitu buku dibuka.</translation>
    </message>
    <message>
        <source>Run now</source>
        <translation>Jalankan</translation>
    </message>
    <message>
        <source>Change interval</source>
        <translation>Ubah interval</translation>
    </message>
    <message>
        <source>Running now</source>
        <translation>Sedang berjalan</translation>
    </message>
    <message>
        <source>The last run failed. It will be tried again.</source>
        <translation>Eksekusi terakhir gagal, dan akan dicoba lagi.</translation>
    </message>
    <message>
        <source>The last run went well</source>
        <translation>Eksekusi terakhir berhasil</translation>
    </message>
    <message>
        <source>Waiting for its first run</source>
        <translation>Menunggu eksekusi pertama</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Masalah</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Setiap</translation>
    </message>
    <message>
        <source>Last run</source>
        <translation>Terakhir</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Belum pernah</translation>
    </message>
    <message>
        <source>Next run</source>
        <translation>Berikutnya</translation>
    </message>
    <message>
        <source>“%1” has run.</source>
        <translation>“%1” telah dijalankan.</translation>
    </message>
    <message>
        <source>“%1” failed. %2</source>
        <translation>“%1” gagal. %2</translation>
    </message>
</context>
<context>
    <name>diwan::SelfCheckPanel</name>
    <message>
        <source>Check again</source>
        <translation>Periksa lagi</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Memeriksa…</translation>
    </message>
    <message>
        <source>The check could not be made</source>
        <translation>Pemeriksaan tidak dapat dilakukan</translation>
    </message>
    <message>
        <source>Broken: %1</source>
        <translation>Dilanggar: %1</translation>
    </message>
    <message>
        <source>Rules broken at %1: %2 of %3</source>
        <translation>Aturan yang dilanggar pada %1: %2 dari %3</translation>
    </message>
    <message>
        <source>All %1 rules that keep Diwan responsive held at %2</source>
        <translation>Seluruh %1 aturan yang menjaga Diwan tetap responsif terpenuhi pada %2</translation>
    </message>
</context>
<context>
    <name>diwan::ServerForm</name>
    <message>
        <source>Server</source>
        <translation>Server</translation>
    </message>
    <message>
        <source>Its name, or paste a postgresql:// address</source>
        <translation>Namanya, atau tempel alamat postgresql://</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>Basis data</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Pengguna</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Kata sandi</translation>
    </message>
    <message>
        <source>The server&apos;s, and not your own as an operator.</source>
        <translation>Milik server, bukan milik Anda sebagai operator.</translation>
    </message>
    <message>
        <source>Keep it in this computer&apos;s keychain</source>
        <translation>Simpan di keychain komputer ini</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>Sertifikat</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt)</source>
        <translation>Sertifikat (*.pem *.crt)</translation>
    </message>
    <message>
        <source>Those that the system trusts</source>
        <translation>Yang dipercaya sistem</translation>
    </message>
    <message>
        <source>A server on another computer must prove its name with TLS.</source>
        <translation>Server di komputer lain harus membuktikan namanya dengan TLS.</translation>
    </message>
</context>
<context>
    <name>diwan::ServiceWords</name>
    <message>
        <source>Breaker is off</source>
        <translation>Pemutus nonaktif</translation>
    </message>
    <message>
        <source>Calls are never held back</source>
        <translation>Panggilan tidak pernah ditahan</translation>
    </message>
    <message>
        <source>Slow: %1 % of the last %2</source>
        <translation>Lambat: %1 % dari %2 terakhir</translation>
    </message>
    <message>
        <source>Failed: %1 % of the last %2</source>
        <translation>Gagal: %1 % dari %2 terakhir</translation>
    </message>
    <message>
        <source>Down, next try in %1</source>
        <translation>Mati, dicoba lagi dalam %1</translation>
    </message>
    <message>
        <source>Was down, now on trial</source>
        <translation>Sempat mati, kini diuji</translation>
    </message>
    <message>
        <source>The next calls will tell</source>
        <translation>Panggilan berikutnya menentukan</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>Siap</translation>
    </message>
    <message>
        <source>No calls counted yet</source>
        <translation>Belum ada panggilan terhitung</translation>
    </message>
    <message>
        <source>Often failing</source>
        <translation>Sering gagal</translation>
    </message>
    <message>
        <source>Answering</source>
        <translation>Menjawab</translation>
    </message>
    <message>
        <source>Turned off</source>
        <translation>Nonaktif</translation>
    </message>
    <message>
        <source>Holds %1 of %2</source>
        <translation>Terisi %1 dari %2</translation>
    </message>
    <message>
        <source>%1 · hits are not counted</source>
        <translation>%1 · hit tidak dihitung</translation>
    </message>
    <message>
        <source>%1 · not asked yet</source>
        <translation>%1 · belum diminta</translation>
    </message>
    <message>
        <source>%1 · hit rate %2 %</source>
        <translation>%1 · rasio hit %2 %</translation>
    </message>
    <message>
        <source>Kept for %1</source>
        <translation>Disimpan selama %1</translation>
    </message>
    <message>
        <source>Dropped if unused for %1</source>
        <translation>Dibuang jika tak dipakai %1</translation>
    </message>
    <message>
        <source>Refreshed after %1</source>
        <translation>Disegarkan setelah %1</translation>
    </message>
    <message>
        <source>Kept until room is needed</source>
        <translation>Disimpan selama ada ruang</translation>
    </message>
    <message>
        <source>trace</source>
        <translation>jejak</translation>
    </message>
    <message>
        <source>access</source>
        <translation>akses</translation>
    </message>
    <message>
        <source>metrics</source>
        <translation>metrik</translation>
    </message>
    <message>
        <source>validation</source>
        <translation>validasi</translation>
    </message>
    <message>
        <source>cache</source>
        <translation>cache</translation>
    </message>
    <message>
        <source>retry</source>
        <translation>coba ulang</translation>
    </message>
    <message>
        <source>breaker</source>
        <translation>pemutus</translation>
    </message>
    <message>
        <source>rate limit</source>
        <translation>batas laju</translation>
    </message>
    <message>
        <source>bulkhead</source>
        <translation>sekat</translation>
    </message>
    <message>
        <source>time limit</source>
        <translation>batas waktu</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
</context>
<context>
    <name>diwan::ServicesPanel</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Reset</translation>
    </message>
    <message>
        <source>Forget the failures, and let calls through again now</source>
        <translation>Lupakan kegagalan, dan teruskan lagi panggilan sekarang</translation>
    </message>
    <message>
        <source>Calls to %1 go through again. If they still fail, they will be held back.</source>
        <translation>Panggilan ke %1 diteruskan lagi. Jika masih gagal, panggilan akan ditahan.</translation>
    </message>
    <message>
        <source>Change the policies of %1</source>
        <translation>Ubah kebijakan %1</translation>
    </message>
    <message>
        <source>No outside services are set up</source>
        <translation>Belum ada layanan luar yang disiapkan</translation>
    </message>
    <message>
        <source>This book has no card gateway, mail, SMS or price feed, so there is no breaker to watch. Set them up in Settings, under Providers.</source>
        <translation>Buku ini tidak memiliki gateway kartu, email, SMS, atau sumber harga, jadi tidak ada pemutus untuk dipantau. Siapkan di Pengaturan, bagian Penyedia.</translation>
    </message>
    <message>
        <source>Evict</source>
        <translation>Kosongkan</translation>
    </message>
    <message>
        <source>Empty it. Nothing is lost: what is needed is read from the book again.</source>
        <translation>Kosongkan. Tidak ada yang hilang: yang diperlukan dibaca lagi dari buku.</translation>
    </message>
    <message>
        <source>“%1” was emptied. It fills again from the book as it is needed.</source>
        <translation>“%1” dikosongkan, dan terisi lagi dari buku saat diperlukan.</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>Ubah “%1”</translation>
    </message>
    <message>
        <source>%1 % within</source>
        <translation>%1 % dalam</translation>
    </message>
    <message>
        <source>Denied, refused, failed or cancelled</source>
        <translation>Tak diizinkan, ditolak, gagal, atau dibatalkan</translation>
    </message>
    <message>
        <source>Operations since the book was opened</source>
        <translation>Operasi sejak buku dibuka</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Operasi</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Panggilan</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Kesalahan</translation>
    </message>
    <message>
        <source>Policies, from the outside in</source>
        <translation>Kebijakan, dari luar ke dalam</translation>
    </message>
    <message>
        <source>No operations yet</source>
        <translation>Belum ada operasi</translation>
    </message>
    <message>
        <source>Each is listed once it has been called.</source>
        <translation>Operasi tampil setelah dipanggil.</translation>
    </message>
    <message>
        <source>In flight %1 · waiting %2 · retries %3</source>
        <translation>Diproses %1 · menunggu %2 · coba ulang %3</translation>
    </message>
</context>
<context>
    <name>diwan::SettingRow</name>
    <message>
        <source>Put back the default</source>
        <translation>Kembalikan ke bawaan</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1
Allowed: %2</source>
        <translation>%1
Diizinkan: %2</translation>
    </message>
    <message>
        <source>Put back the default: %1</source>
        <translation>Kembalikan ke bawaan: %1</translation>
    </message>
    <message>
        <source>Not applied yet. In force: %1</source>
        <translation>Belum diterapkan. Yang berlaku: %1</translation>
    </message>
    <message>
        <source>Settings file, line %1. Default: %2</source>
        <translation>Berkas pengaturan, baris %1. Bawaan: %2</translation>
    </message>
    <message>
        <source>Given with --set. Default: %1</source>
        <translation>Diberikan lewat --set. Bawaan: %1</translation>
    </message>
    <message>
        <source>Until the book closes. Default: %1</source>
        <translation>Sampai buku ditutup. Bawaan: %1</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>Bawaan</translation>
    </message>
</context>
<context>
    <name>diwan::SettingsForm</name>
    <message>
        <source>Apply</source>
        <translation>Terapkan</translation>
    </message>
    <message>
        <source>Work goes on meanwhile. The change lasts only until the book is closed.</source>
        <translation>Pekerjaan tetap berjalan. Perubahan hanya berlaku sampai buku ditutup.</translation>
    </message>
    <message>
        <source>Work goes on meanwhile. The change is saved with the other settings.</source>
        <translation>Pekerjaan tetap berjalan. Perubahan disimpan bersama pengaturan lain.</translation>
    </message>
    <message>
        <source>Default: %1</source>
        <translation>Bawaan: %1</translation>
    </message>
</context>
<context>
    <name>diwan::SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>Pengaturan</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Buang</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Terapkan</translation>
    </message>
    <message>
        <source>Search all</source>
        <translation>Cari semua</translation>
    </message>
    <message>
        <source>Groups of settings</source>
        <translation>Kelompok pengaturan</translation>
    </message>
    <message>
        <source>Show them together</source>
        <translation>Tampilkan bersama</translation>
    </message>
    <message>
        <source>Changes are not saved: they last only until the book is closed.</source>
        <translation>Perubahan tidak disimpan: hanya berlaku sampai buku ditutup.</translation>
    </message>
    <message>
        <source>Changes are saved in %1</source>
        <translation>Perubahan disimpan di %1</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Providers</source>
        <translation>Penyedia</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>No setting matches</source>
        <translation>Tidak ada pengaturan yang cocok</translation>
    </message>
    <message>
        <source>Try fewer words, or a group.</source>
        <translation>Coba kurangi kata, atau pilih kelompok.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln changes not applied</source>
        <translation>
            <numerusform>%Ln perubahan belum diterapkan</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %Ln changes are in force.</source>
        <translation>
            <numerusform>%Ln perubahan sudah berlaku.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was changed. Correct what is marked, and apply again.</source>
        <translation>Tidak ada yang diubah. Perbaiki yang ditandai, lalu terapkan lagi.</translation>
    </message>
</context>
<context>
    <name>diwan::SheetDialog</name>
    <message>
        <source>Close</source>
        <translation>Tutup</translation>
    </message>
</context>
<context>
    <name>diwan::ShortcutsSheet</name>
    <message>
        <source>Anywhere</source>
        <translation>Di mana saja</translation>
    </message>
    <message>
        <source>Search and commands</source>
        <translation>Pencarian dan perintah</translation>
    </message>
    <message>
        <source>The pages, from the top</source>
        <translation>Halaman, dari atas</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Pengaturan</translation>
    </message>
    <message>
        <source>The manual, at this screen</source>
        <translation>Panduan untuk layar ini</translation>
    </message>
    <message>
        <source>This list</source>
        <translation>Daftar ini</translation>
    </message>
    <message>
        <source>Lock, or switch operator</source>
        <translation>Kunci, atau ganti operator</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Keluar</translation>
    </message>
    <message>
        <source>On a page</source>
        <translation>Di halaman</translation>
    </message>
    <message>
        <source>A new donation, contract or entry</source>
        <translation>Donasi, akad, atau entri baru</translation>
    </message>
    <message>
        <source>A batch of donations</source>
        <translation>Sekumpulan donasi</translation>
    </message>
    <message>
        <source>The search box</source>
        <translation>Kotak pencarian</translation>
    </message>
    <message>
        <source>Apply the changed settings</source>
        <translation>Terapkan perubahan pengaturan</translation>
    </message>
    <message>
        <source>The next tab</source>
        <translation>Tab berikutnya</translation>
    </message>
    <message>
        <source>In a table or on a chart</source>
        <translation>Di tabel atau grafik</translation>
    </message>
    <message>
        <source>Open the row, or the chart&apos;s numbers</source>
        <translation>Buka baris, atau angka grafik</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Ekspor tabel</translation>
    </message>
    <message>
        <source>Sort, and choose the columns</source>
        <translation>Urutkan, dan pilih kolom</translation>
    </message>
    <message>
        <source>Tick a row, where it can be</source>
        <translation>Centang baris, jika bisa</translation>
    </message>
    <message>
        <source>In a form</source>
        <translation>Di formulir</translation>
    </message>
    <message>
        <source>The next field</source>
        <translation>Isian berikutnya</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>Kirim</translation>
    </message>
    <message>
        <source>Close it, or go back</source>
        <translation>Tutup, atau kembali</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Pintasan papan ketik</translation>
    </message>
</context>
<context>
    <name>diwan::Sidebar</name>
    <message>
        <source>Pages</source>
        <translation>Halaman</translation>
    </message>
</context>
<context>
    <name>diwan::SignInPage</name>
    <message>
        <source>Operator</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>Masuk</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Kata sandi</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Forgotten password…</source>
        <translation>Lupa kata sandi…</translation>
    </message>
    <message>
        <source>Close book</source>
        <translation>Keluar dari buku</translation>
    </message>
    <message>
        <source>Sign in to this book</source>
        <translation>Masuk ke buku ini</translation>
    </message>
    <message>
        <source>Locked. Work under way goes on.</source>
        <translation>Terkunci. Pekerjaan yang berjalan tetap berlanjut.</translation>
    </message>
</context>
<context>
    <name>diwan::StatementForm</name>
    <message>
        <source>Statement</source>
        <translation>Laporan</translation>
    </message>
    <message>
        <source>Statements for all donors</source>
        <translation>Laporan untuk semua donatur</translation>
    </message>
    <message>
        <source>Make statement</source>
        <translation>Buat laporan</translation>
    </message>
    <message>
        <source>Make statements</source>
        <translation>Buat laporan</translation>
    </message>
    <message>
        <source>A PDF of what %1 gave between two dates.</source>
        <translation>PDF berisi donasi %1 di antara dua tanggal.</translation>
    </message>
    <message>
        <source>A PDF for each donor who gave between two dates.</source>
        <translation>PDF untuk setiap donatur yang berdonasi di antara dua tanggal.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Dari</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Sampai</translation>
    </message>
    <message>
        <source>Save in</source>
        <translation>Simpan di</translation>
    </message>
    <message>
        <source>E-mail it to the donor</source>
        <translation>Kirim ke email donatur</translation>
    </message>
</context>
<context>
    <name>diwan::StatementMaking</name>
    <message>
        <source>Statements made: %1. On their way by e-mail: %2.</source>
        <translation>Laporan dibuat: %1. Sedang dikirim lewat email: %2.</translation>
    </message>
    <message>
        <source>Statements made: %1.</source>
        <translation>Laporan dibuat: %1.</translation>
    </message>
    <message>
        <source>Making statements. Their progress is at the foot of the window.</source>
        <translation>Membuat laporan. Kemajuannya tampil di bagian bawah jendela.</translation>
    </message>
</context>
<context>
    <name>diwan::StatementsTab</name>
    <message>
        <source>Account</source>
        <translation>Akun</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Tanggal awal</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>Awal</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Tanggal akhir</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Hari ini</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>Saldo awal</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>Debit</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Kredit</translation>
    </message>
    <message>
        <source>Closing balance</source>
        <translation>Saldo akhir</translation>
    </message>
    <message>
        <source>Open entry</source>
        <translation>Buka entri</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Dari</translation>
    </message>
    <message>
        <source>to</source>
        <translation>s.d.</translation>
    </message>
    <message>
        <source>Lines of the statement</source>
        <translation>Baris laporan</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entri</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Keterangan</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>Saldo</translation>
    </message>
    <message>
        <source>Nothing was posted here</source>
        <translation>Tidak ada posting di sini</translation>
    </message>
    <message>
        <source>Try other days, or another currency.</source>
        <translation>Coba tanggal atau mata uang lain.</translation>
    </message>
    <message>
        <source>A whole fund</source>
        <translation>Satu dana penuh</translation>
    </message>
    <message>
        <source>All money</source>
        <translation>Semua uang</translation>
    </message>
    <message>
        <source>Own money</source>
        <translation>Uang lembaga</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
</context>
<context>
    <name>diwan::StepsView</name>
    <message numerus="yes">
        <source>%Ln more steps</source>
        <translation>
            <numerusform>%Ln langkah lagi</numerusform>
        </translation>
    </message>
    <message>
        <source>The PDF has them all.</source>
        <translation>Selengkapnya ada di PDF.</translation>
    </message>
</context>
<context>
    <name>diwan::TableExport</name>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>%1, currency</source>
        <translation>%1, mata uang</translation>
    </message>
    <message>
        <source>Reading the rows</source>
        <translation>Membaca baris</translation>
    </message>
    <message>
        <source>Export: %1</source>
        <translation>Ekspor: %1</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Ekspor</translation>
    </message>
    <message>
        <source>All of the rows, as they are filtered now: %1.</source>
        <translation>Semua baris, sesuai filter saat ini: %1.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Berkas</translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx);;CSV files (*.csv)</source>
        <translation>Buku kerja (*.xlsx);;Berkas CSV (*.csv)</translation>
    </message>
    <message>
        <source>End its name in .xlsx for a workbook, or in .csv</source>
        <translation>Akhiri namanya dengan .xlsx untuk buku kerja, atau .csv</translation>
    </message>
    <message>
        <source>Saved as %1. Rows: %2.</source>
        <translation>Disimpan sebagai %1. Baris: %2.</translation>
    </message>
</context>
<context>
    <name>diwan::TablePanel</name>
    <message>
        <source>Nothing to show</source>
        <translation>Tidak ada data</translation>
    </message>
    <message>
        <source>This list could not be read</source>
        <translation>Daftar ini tidak dapat dibaca</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Coba lagi</translation>
    </message>
    <message>
        <source>Export this table…</source>
        <translation>Ekspor tabel ini…</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Urutkan menurut</translation>
    </message>
</context>
<context>
    <name>diwan::TermsFields</name>
    <message>
        <source>Cost</source>
        <translation>Harga pokok</translation>
    </message>
    <message>
        <source>What the supplier is paid</source>
        <translation>Yang dibayar ke pemasok</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Mata uang</translation>
    </message>
    <message>
        <source>Direct costs</source>
        <translation>Biaya langsung</translation>
    </message>
    <message>
        <source>Optional, such as delivery</source>
        <translation>Opsional, misalnya ongkos kirim</translation>
    </message>
    <message>
        <source>Down payment</source>
        <translation>Uang muka</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opsional</translation>
    </message>
    <message>
        <source>Rate, % a year</source>
        <translation>Margin, % per tahun</translation>
    </message>
    <message>
        <source>Or a fixed profit</source>
        <translation>Atau margin tetap</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>Bulan</translation>
    </message>
    <message>
        <source>Such as 12</source>
        <translation>Misalnya 12</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Jadwal</translation>
    </message>
    <message>
        <source>Months run from</source>
        <translation>Bulan dihitung dari</translation>
    </message>
    <message>
        <source>Round to</source>
        <translation>Bulatkan ke</translation>
    </message>
    <message>
        <source>Optional, such as 1</source>
        <translation>Opsional, misalnya 1</translation>
    </message>
</context>
<context>
    <name>diwan::ThreadsPage</name>
    <message>
        <source>Threads</source>
        <translation>Thread</translation>
    </message>
    <message>
        <source>What every worker in Diwan is doing, and has been doing</source>
        <translation>Yang sedang dan telah dikerjakan setiap pekerja di Diwan</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Salin</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Simpan…</translation>
    </message>
    <message>
        <source>New dump</source>
        <translation>Dump baru</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Linimasa</translation>
    </message>
    <message>
        <source>Dump</source>
        <translation>Dump</translation>
    </message>
    <message>
        <source>Kept dumps and crashes</source>
        <translation>Dump dan crash tersimpan</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Buka</translation>
    </message>
    <message>
        <source>They stay after a restart. The oldest make way for new ones.</source>
        <translation>Tetap ada setelah mulai ulang. Yang terlama digantikan yang baru.</translation>
    </message>
    <message>
        <source>Crash</source>
        <translation>Crash</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Waktu</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Jenis</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Alasan</translation>
    </message>
    <message>
        <source>Blocked threads</source>
        <translation>Thread terblokir</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>Antre</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Menunggu</translation>
    </message>
    <message>
        <source>No dump is kept yet</source>
        <translation>Belum ada dump tersimpan</translation>
    </message>
    <message>
        <source>Each dump that you or an alert takes is listed here, and so is any crash.</source>
        <translation>Setiap dump yang diambil oleh Anda atau peringatan tampil di sini, begitu pula setiap crash.</translation>
    </message>
    <message>
        <source>Asking every thread what it is doing…</source>
        <translation>Menanyai setiap thread tentang kegiatannya…</translation>
    </message>
    <message>
        <source>Opening the dump…</source>
        <translation>Membuka dump…</translation>
    </message>
    <message>
        <source>No dump is open. Take a new one, or open one that is kept.</source>
        <translation>Tidak ada dump yang terbuka. Ambil yang baru, atau buka yang tersimpan.</translation>
    </message>
    <message>
        <source>The whole text is on the clipboard.</source>
        <translation>Seluruh teks ada di papan klip.</translation>
    </message>
    <message>
        <source>Save the dump</source>
        <translation>Simpan dump</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>Berkas teks (*.txt)</translation>
    </message>
    <message>
        <source>It is saved as %1.</source>
        <translation>Disimpan sebagai %1.</translation>
    </message>
</context>
<context>
    <name>diwan::TimeChart</name>
    <message>
        <source>Date</source>
        <translation>Tanggal</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Waktu</translation>
    </message>
</context>
<context>
    <name>diwan::TimelinePanel</name>
    <message>
        <source>Filter by thread or executor</source>
        <translation>Saring thread atau eksekutor</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>Waktu yang ditampilkan</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>1 menit terakhir</translation>
    </message>
    <message>
        <source>Last 5 minutes</source>
        <translation>5 menit terakhir</translation>
    </message>
    <message>
        <source>Last 15 minutes</source>
        <translation>15 menit terakhir</translation>
    </message>
    <message>
        <source>Running: the taller, the busier</source>
        <translation>Berjalan: makin tinggi, makin sibuk</translation>
    </message>
    <message>
        <source>Blocked: one task holds it, waiting for a lock or the disk</source>
        <translation>Terblokir: ditahan satu tugas yang menunggu kunci atau disk</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>Siaga</translation>
    </message>
    <message>
        <source>A gap: no such thread then</source>
        <translation>Celah: thread tidak ada saat itu</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Berakhir</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1 %</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Linimasa</translation>
    </message>
    <message>
        <source>Thread</source>
        <translation>Thread</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>Eksekutor</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Kini</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>Sibuk</translation>
    </message>
    <message>
        <source>Second by second</source>
        <translation>Detik demi detik</translation>
    </message>
    <message>
        <source>The timeline is starting</source>
        <translation>Linimasa sedang dimulai</translation>
    </message>
    <message>
        <source>Each thread gets a lane in a moment.</source>
        <translation>Sebentar lagi setiap thread mendapat lajur.</translation>
    </message>
    <message>
        <source>No thread matches</source>
        <translation>Tidak ada thread yang cocok</translation>
    </message>
    <message>
        <source>Clear the filter to see them all.</source>
        <translation>Hapus filter untuk melihat semuanya.</translation>
    </message>
    <message>
        <source>No thread is held up</source>
        <translation>Tidak ada thread yang tertahan</translation>
    </message>
    <message>
        <source>%1 is held by %2</source>
        <translation>%1 ditahan oleh %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln threads are held, longest by %1</source>
        <translation>
            <numerusform>%Ln thread tertahan, terlama oleh %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::TraceDialog</name>
    <message>
        <source>Done, slowly</source>
        <translation>Selesai, lambat</translation>
    </message>
    <message>
        <source>Its other traces</source>
        <translation>Jejak lainnya</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Jejak</translation>
    </message>
    <message>
        <source>Copy id</source>
        <translation>Salin ID</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Tutup</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1, %2: not completed</source>
        <translation>%1, %2: tidak selesai</translation>
    </message>
    <message>
        <source>%1 so far</source>
        <translation>%1 sejauh ini</translation>
    </message>
    <message>
        <source>answered in %1</source>
        <translation>dijawab dalam %1</translation>
    </message>
    <message>
        <source>trace %1</source>
        <translation>jejak %1</translation>
    </message>
</context>
<context>
    <name>diwan::TraceWords</name>
    <message>
        <source>Import accounts</source>
        <translation>Impor rekening</translation>
    </message>
    <message>
        <source>Note the error in the audit log</source>
        <translation>Catat kesalahan di log audit</translation>
    </message>
    <message>
        <source>Verify the audit log</source>
        <translation>Verifikasi log audit</translation>
    </message>
    <message>
        <source>Check the book</source>
        <translation>Periksa buku</translation>
    </message>
    <message>
        <source>Create the book</source>
        <translation>Buat buku</translation>
    </message>
    <message>
        <source>Reset a breaker</source>
        <translation>Reset pemutus</translation>
    </message>
    <message>
        <source>Empty a cache</source>
        <translation>Kosongkan cache</translation>
    </message>
    <message>
        <source>Conclude the sale</source>
        <translation>Laksanakan penjualan</translation>
    </message>
    <message>
        <source>Cancel a contract</source>
        <translation>Batalkan akad</translation>
    </message>
    <message>
        <source>Charge one saved card</source>
        <translation>Tagih satu kartu tersimpan</translation>
    </message>
    <message>
        <source>Collect due instalments</source>
        <translation>Tagih angsuran jatuh tempo</translation>
    </message>
    <message>
        <source>Create a contract</source>
        <translation>Buat akad</translation>
    </message>
    <message>
        <source>Take a security deposit</source>
        <translation>Terima uang jaminan</translation>
    </message>
    <message>
        <source>Pass on a supplier discount</source>
        <translation>Teruskan diskon pemasok</translation>
    </message>
    <message>
        <source>Record a hardship</source>
        <translation>Catat masa sulit</translation>
    </message>
    <message>
        <source>Import contracts</source>
        <translation>Impor akad</translation>
    </message>
    <message>
        <source>Take a payment</source>
        <translation>Terima pembayaran</translation>
    </message>
    <message>
        <source>Pay the supplier</source>
        <translation>Bayar pemasok</translation>
    </message>
    <message>
        <source>Take possession of the asset</source>
        <translation>Kuasai aset</translation>
    </message>
    <message>
        <source>Purchase the asset</source>
        <translation>Beli aset</translation>
    </message>
    <message>
        <source>Refund a customer&apos;s credit</source>
        <translation>Kembalikan kelebihan bayar nasabah</translation>
    </message>
    <message>
        <source>Send reminders</source>
        <translation>Kirim pengingat</translation>
    </message>
    <message>
        <source>Reschedule a contract</source>
        <translation>Jadwalkan ulang akad</translation>
    </message>
    <message>
        <source>Reverse a payment</source>
        <translation>Balikkan pembayaran</translation>
    </message>
    <message>
        <source>Settle a contract</source>
        <translation>Lunasi akad</translation>
    </message>
    <message>
        <source>Waive a debt</source>
        <translation>Bebaskan utang</translation>
    </message>
    <message>
        <source>Write a contract off</source>
        <translation>Hapus buku akad</translation>
    </message>
    <message>
        <source>Close the day</source>
        <translation>Tutup hari</translation>
    </message>
    <message>
        <source>Take a donation</source>
        <translation>Terima donasi</translation>
    </message>
    <message>
        <source>Record a batch of gifts</source>
        <translation>Catat batch donasi</translation>
    </message>
    <message>
        <source>Check the amount</source>
        <translation>Periksa jumlah</translation>
    </message>
    <message>
        <source>Check the donor</source>
        <translation>Periksa donatur</translation>
    </message>
    <message>
        <source>Check the fund</source>
        <translation>Periksa dana</translation>
    </message>
    <message>
        <source>Import donations</source>
        <translation>Impor donasi</translation>
    </message>
    <message>
        <source>Refund a donation</source>
        <translation>Kembalikan donasi</translation>
    </message>
    <message>
        <source>Send the e-mail</source>
        <translation>Kirim email</translation>
    </message>
    <message>
        <source>Ask the price feed</source>
        <translation>Tanya sumber harga</translation>
    </message>
    <message>
        <source>Read the funds</source>
        <translation>Baca dana</translation>
    </message>
    <message>
        <source>Charge the card</source>
        <translation>Tagih kartu</translation>
    </message>
    <message>
        <source>Ask the gateway what it took</source>
        <translation>Tanya gateway apa yang ditariknya</translation>
    </message>
    <message>
        <source>The sandbox looks it up</source>
        <translation>Sandbox mencarinya</translation>
    </message>
    <message>
        <source>Refund the card</source>
        <translation>Kembalikan ke kartu</translation>
    </message>
    <message>
        <source>Check rows against the book</source>
        <translation>Bandingkan baris dengan buku</translation>
    </message>
    <message>
        <source>Abandon a job</source>
        <translation>Tinggalkan pekerjaan</translation>
    </message>
    <message>
        <source>Look for a request to stop</source>
        <translation>Periksa permintaan berhenti</translation>
    </message>
    <message>
        <source>Resume a job</source>
        <translation>Lanjutkan pekerjaan</translation>
    </message>
    <message>
        <source>Stop a job</source>
        <translation>Hentikan pekerjaan</translation>
    </message>
    <message>
        <source>Send the notices</source>
        <translation>Kirim notifikasi</translation>
    </message>
    <message>
        <source>Read the notice</source>
        <translation>Baca notifikasi</translation>
    </message>
    <message>
        <source>Send notices that were left behind</source>
        <translation>Kirim notifikasi yang tertinggal</translation>
    </message>
    <message>
        <source>Send failed notices again</source>
        <translation>Kirim ulang notifikasi yang gagal</translation>
    </message>
    <message>
        <source>Send a notice again</source>
        <translation>Kirim ulang notifikasi</translation>
    </message>
    <message>
        <source>Deliver a notice</source>
        <translation>Sampaikan notifikasi</translation>
    </message>
    <message>
        <source>Draw the receipt</source>
        <translation>Susun kuitansi</translation>
    </message>
    <message>
        <source>Read the receipt</source>
        <translation>Baca kuitansi</translation>
    </message>
    <message>
        <source>Collect one recurring gift</source>
        <translation>Tagih satu donasi rutin</translation>
    </message>
    <message>
        <source>Collect recurring gifts</source>
        <translation>Tagih donasi rutin</translation>
    </message>
    <message>
        <source>Collect one row</source>
        <translation>Tagih satu baris</translation>
    </message>
    <message>
        <source>Collect the payment</source>
        <translation>Tagih pembayaran</translation>
    </message>
    <message>
        <source>Look for pending payments</source>
        <translation>Cari pembayaran tertunda</translation>
    </message>
    <message>
        <source>Resolve pending payments</source>
        <translation>Selesaikan pembayaran tertunda</translation>
    </message>
    <message>
        <source>Settle a pending payment</source>
        <translation>Tuntaskan satu pembayaran tertunda</translation>
    </message>
    <message>
        <source>Hold a payment in suspense</source>
        <translation>Tahan pembayaran di penampungan</translation>
    </message>
    <message>
        <source>Fetch prices</source>
        <translation>Ambil harga</translation>
    </message>
    <message>
        <source>Fetch one price</source>
        <translation>Ambil satu harga</translation>
    </message>
    <message>
        <source>Import prices</source>
        <translation>Impor harga</translation>
    </message>
    <message>
        <source>Set a price</source>
        <translation>Atur harga</translation>
    </message>
    <message>
        <source>See whether it is due</source>
        <translation>Periksa apakah sudah waktunya</translation>
    </message>
    <message>
        <source>Run a schedule</source>
        <translation>Jalankan jadwal</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>Ubah pengaturan</translation>
    </message>
    <message>
        <source>Send the SMS</source>
        <translation>Kirim SMS</translation>
    </message>
    <message>
        <source>Draw the document</source>
        <translation>Susun dokumen</translation>
    </message>
    <message>
        <source>Read the letterhead</source>
        <translation>Baca kop surat</translation>
    </message>
    <message>
        <source>Check the holder</source>
        <translation>Periksa pemilik</translation>
    </message>
    <message>
        <source>Read the zakat policies</source>
        <translation>Baca kebijakan zakat</translation>
    </message>
    <message>
        <source>Approve a zakat run</source>
        <translation>Setujui penetapan zakat</translation>
    </message>
    <message>
        <source>Write out the working</source>
        <translation>Uraikan perhitungan</translation>
    </message>
    <message>
        <source>Pay zakat out</source>
        <translation>Salurkan zakat</translation>
    </message>
    <message>
        <source>Assess an account</source>
        <translation>Nilai rekening</translation>
    </message>
    <message>
        <source>Calculate the zakat</source>
        <translation>Hitung zakat</translation>
    </message>
    <message>
        <source>Read the nisab</source>
        <translation>Baca nisab</translation>
    </message>
    <message>
        <source>Read the account</source>
        <translation>Baca rekening</translation>
    </message>
    <message>
        <source>Run zakat</source>
        <translation>Tetapkan zakat</translation>
    </message>
    <message>
        <source>Look at the book (%1)</source>
        <translation>Lihat buku (%1)</translation>
    </message>
    <message>
        <source>Calculate a part</source>
        <translation>Hitung satu bagian</translation>
    </message>
    <message>
        <source>A batch of rows</source>
        <translation>Satu batch baris</translation>
    </message>
    <message>
        <source>Refresh a cache</source>
        <translation>Segarkan cache</translation>
    </message>
    <message>
        <source>Run as a job</source>
        <translation>Jalankan sebagai pekerjaan</translation>
    </message>
    <message>
        <source>Read the book</source>
        <translation>Baca buku</translation>
    </message>
    <message>
        <source>Save the audit entry</source>
        <translation>Simpan entri audit</translation>
    </message>
    <message>
        <source>Save it, with its audit entry</source>
        <translation>Simpan, beserta entri auditnya</translation>
    </message>
    <message>
        <source>Save the contract</source>
        <translation>Simpan akad</translation>
    </message>
    <message>
        <source>Save the contract&apos;s step</source>
        <translation>Simpan langkah akad</translation>
    </message>
    <message>
        <source>Save the gift and its journal entry</source>
        <translation>Simpan donasi dan entri jurnalnya</translation>
    </message>
    <message>
        <source>Save the gifts and their journal entries</source>
        <translation>Simpan semua donasi dan entri jurnalnya</translation>
    </message>
    <message>
        <source>Save the intent to charge</source>
        <translation>Simpan rencana penagihan</translation>
    </message>
    <message>
        <source>Save the job&apos;s progress</source>
        <translation>Simpan kemajuan pekerjaan</translation>
    </message>
    <message>
        <source>Mark it as failed</source>
        <translation>Tandai gagal</translation>
    </message>
    <message>
        <source>Mark it as not sent</source>
        <translation>Tandai tidak terkirim</translation>
    </message>
    <message>
        <source>Mark it as being sent</source>
        <translation>Tandai sedang dikirim</translation>
    </message>
    <message>
        <source>Mark it as sent</source>
        <translation>Tandai terkirim</translation>
    </message>
    <message>
        <source>Mark it as perhaps sent</source>
        <translation>Tandai mungkin terkirim</translation>
    </message>
    <message>
        <source>Record that nothing was charged</source>
        <translation>Catat bahwa tidak ada yang tertagih</translation>
    </message>
    <message>
        <source>Record the decline</source>
        <translation>Catat penolakan</translation>
    </message>
    <message>
        <source>Leave the payment pending</source>
        <translation>Biarkan pembayaran tertunda</translation>
    </message>
    <message>
        <source>Hold the money in suspense</source>
        <translation>Tahan uang di penampungan</translation>
    </message>
    <message>
        <source>The sandbox records the charge</source>
        <translation>Sandbox mencatat penagihan</translation>
    </message>
    <message>
        <source>Save to the book</source>
        <translation>Simpan ke buku</translation>
    </message>
    <message>
        <source>Wait for a turn</source>
        <translation>Tunggu giliran</translation>
    </message>
    <message>
        <source>Wait before trying again</source>
        <translation>Tunggu sebelum mencoba lagi</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Berjalan</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Selesai</translation>
    </message>
    <message>
        <source>Partly failed</source>
        <translation>Sebagian gagal</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Ditolak</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gagal</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Dibatalkan</translation>
    </message>
    <message>
        <source>The card was declined.</source>
        <translation>Kartu ditolak.</translation>
    </message>
    <message>
        <source>The operator may not do this.</source>
        <translation>Operator tidak berwenang melakukan ini.</translation>
    </message>
    <message>
        <source>A value was not valid.</source>
        <translation>Ada nilai yang tidak valid.</translation>
    </message>
    <message>
        <source>It was refused as &quot;%1&quot;.</source>
        <translation>Ditolak sebagai &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 dtk</translation>
    </message>
</context>
<context>
    <name>diwan::TracesPanel</name>
    <message>
        <source>Traces to list</source>
        <translation>Jejak yang ditampilkan</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Terbaru</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Lambat</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gagal</translation>
    </message>
    <message>
        <source>Running now</source>
        <translation>Sedang berjalan</translation>
    </message>
    <message>
        <source>Open trace</source>
        <translation>Buka jejak</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Jejak</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>Dimulai</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Panggilan</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>Durasi</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Masalah</translation>
    </message>
    <message>
        <source>Each call that is audited, or that went to an outside service</source>
        <translation>Setiap panggilan yang diaudit, atau yang menuju layanan luar</translation>
    </message>
    <message>
        <source>Calls that took %1 or more to answer</source>
        <translation>Panggilan yang dijawab dalam %1 atau lebih</translation>
    </message>
    <message>
        <source>Calls in which the book or an outside service failed</source>
        <translation>Panggilan yang mengalami kegagalan buku atau layanan luar</translation>
    </message>
    <message>
        <source>Calls that this console has yet to finish, the oldest first</source>
        <translation>Panggilan yang belum diselesaikan konsol ini, dari yang terlama</translation>
    </message>
    <message>
        <source>No traces yet</source>
        <translation>Belum ada jejak</translation>
    </message>
    <message>
        <source>Nothing has been slow</source>
        <translation>Tidak ada yang lambat</translation>
    </message>
    <message>
        <source>Nothing has failed</source>
        <translation>Tidak ada yang gagal</translation>
    </message>
    <message>
        <source>Nothing is running</source>
        <translation>Tidak ada yang berjalan</translation>
    </message>
    <message>
        <source>A trace shows each step of a call, such as a donation, and where its time went.</source>
        <translation>Jejak menunjukkan setiap langkah suatu panggilan, misalnya donasi, dan rincian waktunya.</translation>
    </message>
</context>
<context>
    <name>diwan::TrailPanel</name>
    <message>
        <source>Success</source>
        <translation>Berhasil</translation>
    </message>
    <message>
        <source>Denied</source>
        <translation>Tak diizinkan</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Kesalahan</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Lihat</translation>
    </message>
    <message>
        <source>Show in the log</source>
        <translation>Lihat di log</translation>
    </message>
    <message>
        <source>Journal lines</source>
        <translation>Baris jurnal</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>Akun</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>Debit</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Kredit</translation>
    </message>
    <message>
        <source>Audit entries</source>
        <translation>Entri audit</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entri</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Perihal</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>%1 of %2 audit entries</source>
        <translation>%1 dari %2 entri audit</translation>
    </message>
    <message>
        <source>Reading the book…</source>
        <translation>Membaca buku…</translation>
    </message>
    <message>
        <source>No audit entry</source>
        <translation>Tidak ada entri audit</translation>
    </message>
    <message>
        <source>This call has recorded nothing in the book.</source>
        <translation>Panggilan ini tidak mencatat apa pun di buku.</translation>
    </message>
    <message>
        <source>Contract %1</source>
        <translation>Akad %1</translation>
    </message>
    <message>
        <source>Receipt %1</source>
        <translation>Kuitansi %1</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>Dana</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>Cara bayar</translation>
    </message>
    <message>
        <source>The first of its receipts</source>
        <translation>Kuitansi pertamanya</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>Kuitansi</translation>
    </message>
    <message>
        <source>Journal entry %1 of %2, in %3</source>
        <translation>Entri jurnal %1 tertanggal %2, dalam %3</translation>
    </message>
    <message>
        <source>Their journal entries</source>
        <translation>Entri jurnalnya</translation>
    </message>
</context>
<context>
    <name>diwan::WaterfallPanel</name>
    <message>
        <source>In a queue</source>
        <translation>Di antrean</translation>
    </message>
    <message>
        <source>In Diwan</source>
        <translation>Di Diwan</translation>
    </message>
    <message>
        <source>Outside service</source>
        <translation>Layanan luar</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Menyimpan</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Menunggu</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Gagal</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, dari %2 sampai %3</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Langkah</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Langkah</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>Eksekutor</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Waktu</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>Durasi</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Peringatan: %1</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>Kesalahan: %1</translation>
    </message>
    <message>
        <source>Log lines</source>
        <translation>Baris log</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Setelah</translation>
    </message>
    <message>
        <source>Log line</source>
        <translation>Baris log</translation>
    </message>
    <message>
        <source>Looking for the trace…</source>
        <translation>Mencari jejak…</translation>
    </message>
    <message>
        <source>The steps of this trace are not kept</source>
        <translation>Langkah jejak ini tidak disimpan</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>Total %1</translation>
    </message>
    <message>
        <source>Choose a step to see where its time went. The upright line marks the answer.</source>
        <translation>Pilih langkah untuk melihat rincian waktunya. Garis tegak menandai jawaban.</translation>
    </message>
</context>
<context>
    <name>diwan::WelcomePage</name>
    <message>
        <source>Diwan</source>
        <translation>Diwan</translation>
    </message>
    <message>
        <source>Zakat, donations and murabaha contracts, with every cent accounted for</source>
        <translation>Zakat, donasi, dan akad murabahah, tercatat hingga sen terakhir</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Coba demo</translation>
    </message>
    <message>
        <source>A made-up year with live traffic, and no set-up.</source>
        <translation>Setahun data rekaan dengan lalu lintas langsung, tanpa penyiapan.</translation>
    </message>
    <message>
        <source>New book</source>
        <translation>Buku baru</translation>
    </message>
    <message>
        <source>One file that holds all of your institution&apos;s records.</source>
        <translation>Satu berkas yang memuat semua catatan lembaga Anda.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Buka</translation>
    </message>
    <message>
        <source>A book on this computer.</source>
        <translation>Buku di komputer ini.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Hubungkan</translation>
    </message>
    <message>
        <source>A book that several desks share.</source>
        <translation>Buku yang dipakai beberapa meja kerja.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Pulihkan</translation>
    </message>
    <message>
        <source>A book from one of its backups.</source>
        <translation>Buku dari salah satu cadangannya.</translation>
    </message>
    <message>
        <source>Open a book</source>
        <translation>Buka buku</translation>
    </message>
    <message>
        <source>Diwan books (*.diwan);;All files (*)</source>
        <translation>Buku Diwan (*.diwan);;Semua berkas (*)</translation>
    </message>
    <message>
        <source>Recent books</source>
        <translation>Buku terakhir</translation>
    </message>
</context>
<context>
    <name>diwan::WindowMenu</name>
    <message>
        <source>Language</source>
        <translation>Bahasa</translation>
    </message>
    <message>
        <source>Help and appearance</source>
        <translation>Bantuan dan tampilan</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Panduan</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>Pintasan papan ketik</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>The desktop&apos;s</source>
        <translation>Ikuti desktop</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Terang</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Gelap</translation>
    </message>
    <message>
        <source>About Diwan</source>
        <translation>Tentang Diwan</translation>
    </message>
</context>
<context>
    <name>diwan::WordingForm</name>
    <message>
        <source>Wording of receipts</source>
        <translation>Redaksi kuitansi</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Simpan</translation>
    </message>
    <message>
        <source>Usual language</source>
        <translation>Bahasa bawaan</translation>
    </message>
    <message>
        <source>For those who have no language of their own</source>
        <translation>Bagi yang tidak memiliki pilihan bahasa sendiri</translation>
    </message>
    <message>
        <source>Words in</source>
        <translation>Teks dalam</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>Gambar (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Tidak diubah</translation>
    </message>
    <message>
        <source>A PNG or a JPEG</source>
        <translation>PNG atau JPEG</translation>
    </message>
    <message>
        <source>Remove the logo</source>
        <translation>Hapus logo</translation>
    </message>
    <message>
        <source>The new wording is in use.</source>
        <translation>Redaksi baru sudah berlaku.</translation>
    </message>
    <message>
        <source>Save these words before turning to another language.</source>
        <translation>Simpan teks ini sebelum beralih ke bahasa lain.</translation>
    </message>
    <message>
        <source>A part that is left empty goes back to the usual words. These are filled in: %1.</source>
        <translation>Bagian yang dikosongkan kembali ke kalimat bawaan. Ini diisi otomatis: %1.</translation>
    </message>
</context>
<context>
    <name>diwan::WorkingDialog</name>
    <message>
        <source>%1 · Run %2, as of %3 · %4</source>
        <translation>%1 · Penetapan %2, per %3 · %4</translation>
    </message>
    <message>
        <source>%1 · As of %2 · Nothing is charged by this</source>
        <translation>%1 · Per %2 · Ini tidak menimbulkan kewajiban</translation>
    </message>
    <message>
        <source>Save as a PDF…</source>
        <translation>Simpan sebagai PDF…</translation>
    </message>
</context>
<context>
    <name>diwan::WorksheetLine</name>
    <message>
        <source>Remove this line</source>
        <translation>Hapus baris ini</translation>
    </message>
    <message>
        <source>Debt</source>
        <translation>Utang</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Berat</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Satuan</translation>
    </message>
    <message>
        <source>grams</source>
        <translation>gram</translation>
    </message>
    <message>
        <source>troy oz</source>
        <translation>troy oz</translation>
    </message>
    <message>
        <source>tolas</source>
        <translation>tola</translation>
    </message>
    <message>
        <source>24</source>
        <translation>24</translation>
    </message>
    <message>
        <source>karat</source>
        <translation>karat</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Kegunaan</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Disimpan</translation>
    </message>
    <message>
        <source>Worn</source>
        <translation>Dipakai</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>Hasil panen</translation>
    </message>
    <message>
        <source>Watering</source>
        <translation>Pengairan</translation>
    </message>
    <message>
        <source>Rain</source>
        <translation>Hujan</translation>
    </message>
    <message>
        <source>Irrigated</source>
        <translation>Irigasi</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>Keduanya</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Harga</translation>
    </message>
    <message>
        <source>a kg</source>
        <translation>per kg</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Ekor</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>Hewan</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>people</source>
        <translation>jiwa</translation>
    </message>
    <message>
        <source>kg each</source>
        <translation>kg/jiwa</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Jumlah</translation>
    </message>
    <message>
        <source>When it is due</source>
        <translation>Jatuh tempo</translation>
    </message>
    <message>
        <source>Due now</source>
        <translation>Jatuh tempo kini</translation>
    </message>
    <message>
        <source>Due within a year</source>
        <translation>Jatuh tempo dalam setahun</translation>
    </message>
    <message>
        <source>Due later</source>
        <translation>Jatuh tempo nanti</translation>
    </message>
    <message>
        <source>Intent</source>
        <translation>Niat</translation>
    </message>
    <message>
        <source>For trade</source>
        <translation>Diperdagangkan</translation>
    </message>
    <message>
        <source>Held long term</source>
        <translation>Jangka panjang</translation>
    </message>
    <message>
        <source>Prospect</source>
        <translation>Prospek</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Dapat ditagih</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>Diragukan</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>diwan::WorksheetPanel</name>
    <message>
        <source>What the payer owns and owes</source>
        <translation>Harta dan utang muzaki</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Tambah</translation>
    </message>
    <message>
        <source>Gold price</source>
        <translation>Harga emas</translation>
    </message>
    <message>
        <source>Silver price</source>
        <translation>Harga perak</translation>
    </message>
    <message>
        <source>%1: unit</source>
        <translation>%1: satuan</translation>
    </message>
    <message>
        <source>a gram</source>
        <translation>per gram</translation>
    </message>
    <message>
        <source>a troy oz</source>
        <translation>per troy oz</translation>
    </message>
    <message>
        <source>The book&apos;s, %1</source>
        <translation>Dari buku, %1</translation>
    </message>
    <message>
        <source>The book has no recent one</source>
        <translation>Tak ada harga terkini di buku</translation>
    </message>
</context>
<context>
    <name>diwan::Workspace</name>
    <message>
        <source>Operations</source>
        <translation>Operasional</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistem</translation>
    </message>
    <message>
        <source>Search and commands (Ctrl+K)</source>
        <translation>Pencarian dan perintah (Ctrl+K)</translation>
    </message>
    <message>
        <source>Close book</source>
        <translation>Keluar dari buku</translation>
    </message>
    <message>
        <source>Diwan</source>
        <translation>Diwan</translation>
    </message>
</context>
<context>
    <name>diwan::ZakatPage</name>
    <message>
        <source>Zakat</source>
        <translation>Zakat</translation>
    </message>
    <message>
        <source>What each holder owes, and where it goes</source>
        <translation>Kewajiban setiap pemilik, dan penyalurannya</translation>
    </message>
    <message>
        <source>Currency of the figures</source>
        <translation>Mata uang angka</translation>
    </message>
    <message>
        <source>Nisab today</source>
        <translation>Nisab hari ini</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Terutang</translation>
    </message>
    <message>
        <source>Collected</source>
        <translation>Terkumpul</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>Sisa kewajiban</translation>
    </message>
    <message>
        <source>Parts of the zakat desk</source>
        <translation>Bagian halaman zakat</translation>
    </message>
    <message>
        <source>Figures in</source>
        <translation>Angka dalam</translation>
    </message>
    <message>
        <source>Calculator…</source>
        <translation>Kalkulator…</translation>
    </message>
    <message>
        <source>Run zakat…</source>
        <translation>Tetapkan zakat…</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Penetapan</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Hasil</translation>
    </message>
    <message>
        <source>Owed</source>
        <translation>Kewajiban</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Rekening</translation>
    </message>
    <message>
        <source>Anniversaries</source>
        <translation>Jatuh haul</translation>
    </message>
    <message>
        <source>Payouts</source>
        <translation>Penyaluran</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>Mustahik</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Harga</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>Kebijakan</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>Kalender</translation>
    </message>
    <message>
        <source>%1 price %2</source>
        <translation>%1, harga %2</translation>
    </message>
    <message>
        <source>As announced</source>
        <translation>Sesuai angka resmi</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No recent price. Click to set one.</source>
        <translation>Tidak ada harga terkini. Klik untuk mengaturnya.</translation>
    </message>
    <message>
        <source>Nothing is approved yet</source>
        <translation>Belum ada yang disetujui</translation>
    </message>
    <message>
        <source>By approved runs</source>
        <translation>Dari penetapan disetujui</translation>
    </message>
    <message>
        <source>Yet to be paid</source>
        <translation>Belum dibayar</translation>
    </message>
    <message>
        <source>Of what is due</source>
        <translation>Dari yang terutang</translation>
    </message>
    <message>
        <source>And %1 of other zakat</source>
        <translation>Dan %1 zakat lainnya</translation>
    </message>
    <message>
        <source>Paid in advance: %1
From givers who named no holder: %2</source>
        <translation>Dibayar di muka: %1
Dari pemberi yang tidak menyebut pemilik: %2</translation>
    </message>
    <message>
        <source>Run %1 is a draft, for you to review. Holders who owe zakat: %2 of %3.</source>
        <translation>Penetapan %1 masih draf, untuk Anda tinjau. Pemilik yang wajib zakat: %2 dari %3.</translation>
    </message>
    <message>
        <source>The run has started. Its progress is at the foot of the window.</source>
        <translation>Penetapan dimulai. Kemajuannya tampil di bagian bawah jendela.</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Jalankan lagi</translation>
    </message>
</context>
</TS>
