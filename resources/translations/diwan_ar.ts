<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar" sourcelanguage="en">
<context>
    <name>Code</name>
    <message>
        <source>abandoned</source>
        <translation>متروكة</translation>
    </message>
    <message>
        <source>accounts</source>
        <translation>الحسابات</translation>
    </message>
    <message>
        <source>active</source>
        <translation>نشط</translation>
    </message>
    <message>
        <source>administrator</source>
        <translation>مسؤول</translation>
    </message>
    <message>
        <source>approved</source>
        <translation>معتمَد</translation>
    </message>
    <message>
        <source>approver</source>
        <translation>معتمِد</translation>
    </message>
    <message>
        <source>auditor</source>
        <translation>مدقق</translation>
    </message>
    <message>
        <source>cancelled</source>
        <translation>ملغى</translation>
    </message>
    <message>
        <source>collecting</source>
        <translation>قيد التحصيل</translation>
    </message>
    <message>
        <source>completed</source>
        <translation>مكتملة</translation>
    </message>
    <message>
        <source>contracts</source>
        <translation>العقود</translation>
    </message>
    <message>
        <source>declined</source>
        <translation>مرفوض</translation>
    </message>
    <message>
        <source>discarded</source>
        <translation>مستبعدة</translation>
    </message>
    <message>
        <source>donations</source>
        <translation>التبرعات</translation>
    </message>
    <message>
        <source>draft</source>
        <translation>مسودة</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>فشل</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>منتهٍ</translation>
    </message>
    <message>
        <source>gold</source>
        <translation>الذهب</translation>
    </message>
    <message>
        <source>interrupted</source>
        <translation>منقطعة</translation>
    </message>
    <message>
        <source>operator</source>
        <translation>مشغّل</translation>
    </message>
    <message>
        <source>paused</source>
        <translation>متوقف مؤقتًا</translation>
    </message>
    <message>
        <source>pending</source>
        <translation>قيد المعالجة</translation>
    </message>
    <message>
        <source>possessed</source>
        <translation>مقبوض</translation>
    </message>
    <message>
        <source>prices</source>
        <translation>الأسعار</translation>
    </message>
    <message>
        <source>promised</source>
        <translation>موعود</translation>
    </message>
    <message>
        <source>purchased</source>
        <translation>مشترى</translation>
    </message>
    <message>
        <source>queued</source>
        <translation>في الطابور</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>مرفوض</translation>
    </message>
    <message>
        <source>replaced</source>
        <translation>مستبدَل</translation>
    </message>
    <message>
        <source>returned</source>
        <translation>مردودة</translation>
    </message>
    <message>
        <source>running</source>
        <translation>قيد التشغيل</translation>
    </message>
    <message>
        <source>sending</source>
        <translation>قيد الإرسال</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>مُرسَل</translation>
    </message>
    <message>
        <source>settled</source>
        <translation>مسدَّد</translation>
    </message>
    <message>
        <source>silver</source>
        <translation>الفضة</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>متخطّى</translation>
    </message>
    <message>
        <source>statements</source>
        <translation>الكشوف</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>متوقفة</translation>
    </message>
    <message>
        <source>suspense</source>
        <translation>في الحساب المعلّق</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>غير معروف</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>قيد الانتظار</translation>
    </message>
    <message>
        <source>withdrawn</source>
        <translation>مسحوب</translation>
    </message>
    <message>
        <source>withheld</source>
        <translation>محجوب</translation>
    </message>
    <message>
        <source>written-off</source>
        <translation>مشطوب</translation>
    </message>
    <message>
        <source>bint_labun</source>
        <translation>بنت لبون</translation>
    </message>
    <message>
        <source>bint_makhad</source>
        <translation>بنت مخاض</translation>
    </message>
    <message>
        <source>hiqqah</source>
        <translation>حِقّة</translation>
    </message>
    <message>
        <source>jadhaah</source>
        <translation>جذعة</translation>
    </message>
    <message>
        <source>musinnah</source>
        <translation>مسنّة</translation>
    </message>
    <message>
        <source>none</source>
        <translation>لا يوجد</translation>
    </message>
    <message>
        <source>return</source>
        <translation>عائد</translation>
    </message>
    <message>
        <source>sheep</source>
        <translation>شاة</translation>
    </message>
    <message>
        <source>spending</source>
        <translation>إنفاق</translation>
    </message>
    <message>
        <source>tabi</source>
        <translation>تبيع</translation>
    </message>
    <message>
        <source>transfer</source>
        <translation>تحويل</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>نعم</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>Look in:</source>
        <translation>البحث في:</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>اسم الملف:</translation>
    </message>
    <message>
        <source>Directory:</source>
        <translation>المجلد:</translation>
    </message>
    <message>
        <source>Files of type:</source>
        <translation>نوع الملفات:</translation>
    </message>
    <message>
        <source>All Files (*)</source>
        <translation>كل الملفات (*)</translation>
    </message>
    <message>
        <source>Directories</source>
        <translation>المجلدات</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>فتح</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>&amp;Choose</source>
        <translation>اختيار</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>رجوع</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>تقدم</translation>
    </message>
    <message>
        <source>Parent Directory</source>
        <translation>المجلد الأعلى</translation>
    </message>
    <message>
        <source>Create New Folder</source>
        <translation>إنشاء مجلد جديد</translation>
    </message>
    <message>
        <source>New Folder</source>
        <translation>مجلد جديد</translation>
    </message>
    <message>
        <source>&amp;New Folder</source>
        <translation>مجلد جديد</translation>
    </message>
    <message>
        <source>List View</source>
        <translation>عرض القائمة</translation>
    </message>
    <message>
        <source>Detail View</source>
        <translation>عرض التفاصيل</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>إعادة تسمية</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>حذف</translation>
    </message>
    <message>
        <source>Show &amp;hidden files</source>
        <translation>إظهار الملفات المخفية</translation>
    </message>
    <message>
        <source>%1 already exists.
Do you want to replace it?</source>
        <translation>%1 موجود بالفعل.
هل تريد استبداله؟</translation>
    </message>
    <message>
        <source>%1
File not found.
Please verify the correct file name was given.</source>
        <translation>%1
لم يُعثر على الملف.
تحقق من صحة اسم الملف.</translation>
    </message>
    <message>
        <source>%1
Directory not found.
Please verify the correct directory name was given.</source>
        <translation>%1
لم يُعثر على المجلد.
تحقق من صحة اسم المجلد.</translation>
    </message>
</context>
<context>
    <name>QFileSystemModel</name>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>الحجم</translation>
    </message>
    <message>
        <source>Date Modified</source>
        <translation>تاريخ التعديل</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>الحاسوب</translation>
    </message>
</context>
<context>
    <name>QLineEdit</name>
    <message>
        <source>&amp;Undo</source>
        <translation>تراجع</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>إعادة</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>قص</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>نسخ</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>لصق</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>حذف</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>تحديد الكل</translation>
    </message>
</context>
<context>
    <name>QPlatformTheme</name>
    <message>
        <source>OK</source>
        <translation>موافق</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>إلغاء</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>فتح</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>&amp;Yes</source>
        <translation>نعم</translation>
    </message>
    <message>
        <source>&amp;No</source>
        <translation>لا</translation>
    </message>
</context>
<context>
    <name>QScrollBar</name>
    <message>
        <source>Scroll here</source>
        <translation>تمرير إلى هنا</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>الأعلى</translation>
    </message>
    <message>
        <source>Bottom</source>
        <translation>الأسفل</translation>
    </message>
    <message>
        <source>Page up</source>
        <translation>صفحة لأعلى</translation>
    </message>
    <message>
        <source>Page down</source>
        <translation>صفحة لأسفل</translation>
    </message>
    <message>
        <source>Scroll up</source>
        <translation>تمرير لأعلى</translation>
    </message>
    <message>
        <source>Scroll down</source>
        <translation>تمرير لأسفل</translation>
    </message>
    <message>
        <source>Left edge</source>
        <translation>الحافة اليسرى</translation>
    </message>
    <message>
        <source>Right edge</source>
        <translation>الحافة اليمنى</translation>
    </message>
    <message>
        <source>Page left</source>
        <translation>صفحة لليسار</translation>
    </message>
    <message>
        <source>Page right</source>
        <translation>صفحة لليمين</translation>
    </message>
    <message>
        <source>Scroll left</source>
        <translation>تمرير لليسار</translation>
    </message>
    <message>
        <source>Scroll right</source>
        <translation>تمرير لليمين</translation>
    </message>
</context>
<context>
    <name>QTabBar</name>
    <message>
        <source>Scroll Left</source>
        <translation>تمرير لليسار</translation>
    </message>
    <message>
        <source>Scroll Right</source>
        <translation>تمرير لليمين</translation>
    </message>
</context>
<context>
    <name>QWidgetTextControl</name>
    <message>
        <source>&amp;Undo</source>
        <translation>تراجع</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>إعادة</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>قص</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>نسخ</translation>
    </message>
    <message>
        <source>Copy &amp;Link Location</source>
        <translation>نسخ عنوان الرابط</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>لصق</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>حذف</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>تحديد الكل</translation>
    </message>
</context>
<context>
    <name>Text</name>
    <message>
        <source>%1
See %2 --help.</source>
        <translation>%1
انظر %2 --help.</translation>
    </message>
    <message>
        <source>%1 was given more than once.</source>
        <translation>ورد %1 أكثر من مرة.</translation>
    </message>
    <message>
        <source>%1 needs a value, and is followed by another option.</source>
        <translation>يحتاج %1 إلى قيمة، وقد تلاه خيار آخر.</translation>
    </message>
    <message>
        <source>Unknown command, option or argument: %1</source>
        <translation>أمر أو خيار أو معطى غير معروف: %1</translation>
    </message>
    <message>
        <source>Read settings from this TOML file</source>
        <translation>قراءة الإعدادات من ملف TOML هذا</translation>
    </message>
    <message>
        <source>Change one setting; may be repeated</source>
        <translation>تغيير إعداد واحد؛ يمكن تكراره</translation>
    </message>
    <message>
        <source>Speak en, ar or id</source>
        <translation>اللغة: en أو ar أو id</translation>
    </message>
    <message>
        <source>Print the version and exit</source>
        <translation>طباعة الإصدار والخروج</translation>
    </message>
    <message>
        <source>The demo needs a temporary folder: %1</source>
        <translation>يحتاج العرض التجريبي إلى مجلد مؤقت: %1</translation>
    </message>
    <message>
        <source>Date Palm Trust</source>
        <translation>مؤسسة النخلة الخيرية</translation>
    </message>
    <message>
        <source>Monitoring endpoints: %1</source>
        <translation>نقاط وصول المراقبة: %1</translation>
    </message>
    <message>
        <source>There is no token, so only the bare health status answers. Set DIWAN_MONITOR_TOKEN, or run diwan-cli token new.</source>
        <translation>لا يوجد رمز وصول، فلا يُتاح إلا حالة السلامة المجردة. اضبط DIWAN_MONITOR_TOKEN، أو شغّل diwan-cli token new.</translation>
    </message>
    <message>
        <source>Resolve pending card payments</source>
        <translation>حسم حالة دفعات البطاقات</translation>
    </message>
    <message>
        <source>Send failed notices again</source>
        <translation>إعادة إرسال الإشعارات الفاشلة</translation>
    </message>
    <message>
        <source>Collect recurring gifts</source>
        <translation>تحصيل التبرعات الدورية</translation>
    </message>
    <message>
        <source>Collect due instalments</source>
        <translation>تحصيل الأقساط المستحقة</translation>
    </message>
    <message>
        <source>Remind of instalments</source>
        <translation>التذكير بالأقساط</translation>
    </message>
    <message>
        <source>Fetch metal prices</source>
        <translation>جلب أسعار المعادن</translation>
    </message>
    <message>
        <source>Back up the book</source>
        <translation>نسخ الدفتر احتياطيًا</translation>
    </message>
    <message>
        <source>Sign the audit log</source>
        <translation>توقيع سجل التدقيق</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>الإصدار</translation>
    </message>
    <message>
        <source>System</source>
        <translation>النظام</translation>
    </message>
    <message>
        <source>Built with</source>
        <translation>مبني باستخدام</translation>
    </message>
    <message>
        <source>For</source>
        <translation>لأجل</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>الرخصة</translation>
    </message>
    <message>
        <source>The version, the licences, and where settings and logs are kept</source>
        <translation>الإصدار والرخص ومكان حفظ الإعدادات وسجلات التشغيل</translation>
    </message>
    <message>
        <source>Print Diwan&apos;s licence in full</source>
        <translation>طباعة رخصة ديوان كاملة</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>المالك</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>الرصيد</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Exemption</source>
        <translation>الإعفاء</translation>
    </message>
    <message>
        <source>It stays left out on earlier days. If the exemption was a mistake, give --undo.</source>
        <translation>يبقى مستبعدًا في الأيام السابقة. إن كان الإعفاء خطأ، فاستخدم --undo.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>من</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>رقمه</translation>
    </message>
    <message>
        <source>Import and list the accounts on which zakat is assessed</source>
        <translation>استيراد الحسابات التي تُقدَّر زكاتها وسردها</translation>
    </message>
    <message>
        <source>Import balances: one account on one day in each row</source>
        <translation>استيراد الأرصدة: في كل صف حساب واحد في يوم واحد</translation>
    </message>
    <message>
        <source>List accounts with their latest balances</source>
        <translation>سرد الحسابات بأحدث أرصدتها</translation>
    </message>
    <message>
        <source>Part of a number or a holder&apos;s name</source>
        <translation>جزء من رقم أو من اسم مالك</translation>
    </message>
    <message>
        <source>Only those that are left out of zakat</source>
        <translation>المستبعدة من الزكاة فقط</translation>
    </message>
    <message>
        <source>Leave an account out of zakat</source>
        <translation>استبعاد حساب من الزكاة</translation>
    </message>
    <message>
        <source>Its holder pays for themselves</source>
        <translation>يزكّيه مالكه بنفسه</translation>
    </message>
    <message>
        <source>By default, for all time</source>
        <translation>افتراضيًا في كل الفترات</translation>
    </message>
    <message>
        <source>End an account&apos;s exemption</source>
        <translation>إنهاء إعفاء حساب</translation>
    </message>
    <message>
        <source>Today by default</source>
        <translation>اليوم افتراضيًا</translation>
    </message>
    <message>
        <source>Count it for all time, as if it had never been exempt</source>
        <translation>احتسابه في كل الفترات، كأنه لم يُعفَ قط</translation>
    </message>
    <message>
        <source>What to do: %1</source>
        <translation>ما العمل: %1</translation>
    </message>
    <message>
        <source>No alert is active. Diwan watches only while the console, demo or serve has the book open.</source>
        <translation>لا تنبيهات نشطة. لا يراقب ديوان إلا والدفتر مفتوح في الواجهة أو demo أو serve.</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>البدء</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>الانتهاء</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>الخطورة</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>تنبيه</translation>
    </message>
    <message>
        <source>Dump</source>
        <translation>لقطة</translation>
    </message>
    <message>
        <source>See the trouble that Diwan has noticed</source>
        <translation>عرض المشكلات التي رصدها ديوان</translation>
    </message>
    <message>
        <source>List the active alerts, the gravest first, and then those that have ended</source>
        <translation>سرد التنبيهات النشطة، الأخطر أولًا، ثم المنتهية</translation>
    </message>
    <message>
        <source>Only those that last</source>
        <translation>المستمرة فقط</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>الطلب</translation>
    </message>
    <message>
        <source>Asked by</source>
        <translation>مقدّم الطلب</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>وقت الطلب</translation>
    </message>
    <message>
        <source>Decided by</source>
        <translation>صاحب القرار</translation>
    </message>
    <message>
        <source>Because</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>البند</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>القيمة</translation>
    </message>
    <message>
        <source>What</source>
        <translation>البيان</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>البنود</translation>
    </message>
    <message>
        <source>Give the number of each request to approve.</source>
        <translation>أدخل رقم كل طلب تريد اعتماده.</translation>
    </message>
    <message>
        <source>Approved, and carried out.</source>
        <translation>اعتُمد ونُفذ.</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>النتيجة</translation>
    </message>
    <message>
        <source>%1 of the %2 requests were not completed.</source>
        <translation>الطلبات التي لم تكتمل: %1 من %2.</translation>
    </message>
    <message>
        <source>No activation waits for approval.</source>
        <translation>لا تفعيل ينتظر الاعتماد.</translation>
    </message>
    <message>
        <source>An activation waits if its price is above the limit, or in another currency.</source>
        <translation>ينتظر التفعيل إن تجاوز ثمنه الحد، أو كان بعملة أخرى.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>الحد</translation>
    </message>
    <message>
        <source>What waits for a second operator</source>
        <translation>ما ينتظر مشغّلًا ثانيًا</translation>
    </message>
    <message>
        <source>List requests, the oldest first</source>
        <translation>سرد الطلبات، الأقدم أولًا</translation>
    </message>
    <message>
        <source>waiting (the default), decided or all</source>
        <translation>waiting (الافتراضي) أو decided أو all</translation>
    </message>
    <message>
        <source>Show exactly what is asked</source>
        <translation>عرض المطلوب بالضبط</translation>
    </message>
    <message>
        <source>Check requests again, and carry them out</source>
        <translation>إعادة فحص الطلبات وتنفيذها</translation>
    </message>
    <message>
        <source>The number of each</source>
        <translation>رقم كل منها</translation>
    </message>
    <message>
        <source>Turn a request down</source>
        <translation>رفض طلب</translation>
    </message>
    <message>
        <source>Take back a request of your own</source>
        <translation>سحب طلب قدّمته</translation>
    </message>
    <message>
        <source>Show or set the price above which a contract&apos;s activation waits</source>
        <translation>عرض أو تعيين الثمن الذي ينتظر تفعيل العقد إن تجاوزه</translation>
    </message>
    <message>
        <source>The new limit, or none</source>
        <translation>الحد الجديد، أو none</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>القيد</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>الوقت</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>مشغّل</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>العملية</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>النتيجة</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>التتبّع</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>المعطيات</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>الرسالة</translation>
    </message>
    <message>
        <source>The audit chain is unbroken, and matches the records.</source>
        <translation>سلسلة التدقيق متصلة ومطابقة للسجلات.</translation>
    </message>
    <message>
        <source>Signed with</source>
        <translation>مفتاح التوقيع</translation>
    </message>
    <message>
        <source>Signed up to entry</source>
        <translation>موقَّع حتى البند</translation>
    </message>
    <message>
        <source>Its hash</source>
        <translation>بصمته</translation>
    </message>
    <message>
        <source>Public key</source>
        <translation>المفتاح العام</translation>
    </message>
    <message>
        <source>File</source>
        <translation>الملف</translation>
    </message>
    <message>
        <source>The log is saved, but could not be signed. %1</source>
        <translation>حُفظ السجل، لكن تعذر توقيعه. %1</translation>
    </message>
    <message>
        <source>The book is signed as it now is. The finding and your reason are in its audit log.</source>
        <translation>وُقّع الدفتر بحالته الراهنة. ونتيجة الفحص والسبب الذي ذكرته في سجل تدقيقه.</translation>
    </message>
    <message>
        <source>Entries verified</source>
        <translation>البنود المتحقق منها</translation>
    </message>
    <message>
        <source>First bad entry</source>
        <translation>أول بند معيب</translation>
    </message>
    <message>
        <source>Read, verify and export the audit log</source>
        <translation>قراءة سجل التدقيق والتحقق منه وتصديره</translation>
    </message>
    <message>
        <source>List entries, the newest first</source>
        <translation>سرد البنود، الأحدث أولًا</translation>
    </message>
    <message>
        <source>success, denied or error</source>
        <translation>success أو denied أو error</translation>
    </message>
    <message>
        <source>Part of an operation&apos;s name</source>
        <translation>جزء من اسم عملية</translation>
    </message>
    <message>
        <source>Anywhere in the entry, such as a trace</source>
        <translation>في أي موضع من البند، كمعرّف تتبّع</translation>
    </message>
    <message>
        <source>Verify the hash chain, the records that it covers, and its signed checkpoints</source>
        <translation>التحقق من سلسلة البصمات والسجلات التي تغطيها ونقاط تحققها الموقّعة</translation>
    </message>
    <message>
        <source>Also hold it to checkpoints, or a log, saved earlier</source>
        <translation>مقارنته أيضًا بما حُفظ سابقًا من نقاط تحقق أو سجل</translation>
    </message>
    <message>
        <source>Every checkpoint must be signed with this key</source>
        <translation>يجب أن تكون كل نقطة تحقق موقّعة بهذا المفتاح</translation>
    </message>
    <message>
        <source>Sign the log, and save its checkpoints to be kept elsewhere</source>
        <translation>توقيع السجل، وحفظ نقاط تحققه لتودع في مكان آخر</translation>
    </message>
    <message>
        <source>The file to write</source>
        <translation>الملف المراد كتابته</translation>
    </message>
    <message>
        <source>Sign the log, and save it in a form that can be verified without Diwan</source>
        <translation>توقيع السجل، وحفظه بصيغة يمكن التحقق منها دون ديوان</translation>
    </message>
    <message>
        <source>Take a book that contradicts its checkpoints as it now is</source>
        <translation>قبول دفتر يناقض نقاط تحققه بحالته الراهنة</translation>
    </message>
    <message>
        <source>The backup is made and verified.</source>
        <translation>أُنشئت النسخة الاحتياطية وتم التحقق منها.</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>وقت الأخذ</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>البايتات</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>المجلد</translation>
    </message>
    <message>
        <source>Book</source>
        <translation>الدفتر</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>مجدولة</translation>
    </message>
    <message>
        <source>The book is restored, with the operators and passwords that it had then. Sign in with one of those, and it asks the gateway what it did since.</source>
        <translation>استُعيد الدفتر، بمشغّليه وكلمات مرورهم آنذاك. سجّل الدخول بأحدهم، وسيسأل البوابة عما فعلته بعد ذلك.</translation>
    </message>
    <message>
        <source>Make a verified backup, while the book is in use</source>
        <translation>إنشاء نسخة احتياطية والتحقق منها، والدفتر قيد الاستخدام</translation>
    </message>
    <message>
        <source>A new file; by default, one in the book&apos;s folder of backups</source>
        <translation>ملف جديد؛ افتراضيًا في مجلد النسخ الاحتياطية للدفتر</translation>
    </message>
    <message>
        <source>List what is in the book&apos;s folder of backups</source>
        <translation>سرد ما في مجلد النسخ الاحتياطية للدفتر</translation>
    </message>
    <message>
        <source>Put a backup in the book&apos;s place, keep what was there, and ask the gateway what it did since</source>
        <translation>وضع نسخة احتياطية مكان الدفتر، وحفظ ما كان فيه، وسؤال البوابة عما فعلته بعدها</translation>
    </message>
    <message>
        <source>The backup</source>
        <translation>النسخة الاحتياطية</translation>
    </message>
    <message>
        <source>Credits</source>
        <translation>الدائن</translation>
    </message>
    <message>
        <source>Debits</source>
        <translation>المدين</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>الكشوف</translation>
    </message>
    <message>
        <source>Unbalanced</source>
        <translation>غير متوازن</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>المهمة</translation>
    </message>
    <message>
        <source>To</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>القيود</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>الافتتاحي</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>الختامي</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>المشكلة</translation>
    </message>
    <message>
        <source>The bank says</source>
        <translation>بيان البنك</translation>
    </message>
    <message>
        <source>State</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>المطابقة</translation>
    </message>
    <message>
        <source>In the book</source>
        <translation>في الدفتر</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Journal entry</source>
        <translation>قيد اليومية</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>الوصف</translation>
    </message>
    <message>
        <source>Give either --entry or --all.</source>
        <translation>استخدم إما --entry وإما --all.</translation>
    </message>
    <message>
        <source>Nothing is suggested for entry %1.</source>
        <translation>لا اقتراح للحركة %1.</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>مطابَق</translation>
    </message>
    <message>
        <source>Changed meanwhile</source>
        <translation>تغيّر في الأثناء</translation>
    </message>
    <message>
        <source>Suggestions left</source>
        <translation>الاقتراحات الباقية</translation>
    </message>
    <message>
        <source>Give --entry and --journal, each as often as needed.</source>
        <translation>استخدم --entry و --journal، وكرر كلًا منهما حسب الحاجة.</translation>
    </message>
    <message>
        <source>Taken back</source>
        <translation>أُلغيت</translation>
    </message>
    <message>
        <source>Give either --donor or --contract.</source>
        <translation>استخدم إما --donor وإما --contract.</translation>
    </message>
    <message>
        <source>The book may have this already, as journal entry %1. Confirm that, or give --new.</source>
        <translation>قد يكون هذا في الدفتر من قبل، بقيد اليومية %1. أكّد تلك المطابقة، أو استخدم --new.</translation>
    </message>
    <message>
        <source>The book may have this already: statements unmatched lists its amount within a week. Match it by hand, or give --new.</source>
        <translation>قد يكون هذا في الدفتر من قبل: فالأمر statements unmatched يسرد مبلغه في حدود أسبوع. طابقه يدويًا، أو استخدم --new.</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>الإيصال</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>العقد</translation>
    </message>
    <message>
        <source>An account&apos;s statements give no balance, so it is taken to have opened empty.</source>
        <translation>لا تذكر كشوف أحد الحسابات رصيدًا، فافتُرض أنه فُتح برصيد صفر.</translation>
    </message>
    <message>
        <source>At the bank</source>
        <translation>لدى البنك</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>الفرق</translation>
    </message>
    <message>
        <source>Explained by</source>
        <translation>التفسير</translation>
    </message>
    <message>
        <source>Your account at the bank: for all of a table, or where a file names none</source>
        <translation>حسابك لدى البنك: للجدول كله، أو حيث لا يذكر الملف حسابًا</translation>
    </message>
    <message>
        <source>An entry of the bank; may be repeated</source>
        <translation>حركة بنكية؛ يمكن تكراره</translation>
    </message>
    <message>
        <source>Part of a name or a reference</source>
        <translation>جزء من اسم أو مرجع</translation>
    </message>
    <message>
        <source>Only those that are open, or matched</source>
        <translation>المفتوحة فقط، أو المطابَقة فقط</translation>
    </message>
    <message>
        <source>Only this currency</source>
        <translation>هذه العملة فقط</translation>
    </message>
    <message>
        <source>On or after this day</source>
        <translation>في هذا اليوم أو بعده</translation>
    </message>
    <message>
        <source>On or before this day</source>
        <translation>في هذا اليوم أو قبله</translation>
    </message>
    <message>
        <source>All that rest on a reference or a name</source>
        <translation>كل ما يستند إلى مرجع أو اسم</translation>
    </message>
    <message>
        <source>With --all: those that rest on amount and date too</source>
        <translation>مع --all: وكذلك ما يستند إلى المبلغ والتاريخ</translation>
    </message>
    <message>
        <source>An entry of the journal; may be repeated</source>
        <translation>قيد في اليومية؛ يمكن تكراره</translation>
    </message>
    <message>
        <source>An open credit</source>
        <translation>حركة دائنة مفتوحة</translation>
    </message>
    <message>
        <source>As a gift from this donor, or Anonymous</source>
        <translation>تبرعًا من هذا المتبرع، أو Anonymous</translation>
    </message>
    <message>
        <source>Of the gift; sadaqah by default</source>
        <translation>صندوق التبرع؛ sadaqah افتراضيًا</translation>
    </message>
    <message>
        <source>As a payment on this contract</source>
        <translation>دفعةً على هذا العقد</translation>
    </message>
    <message>
        <source>Even though the book may have it already</source>
        <translation>وإن احتمل وجوده في الدفتر من قبل</translation>
    </message>
    <message>
        <source>The end of the latest statement by default</source>
        <translation>نهاية أحدث كشف افتراضيًا</translation>
    </message>
    <message>
        <source>Import the bank&apos;s statements, and reconcile them with the book</source>
        <translation>استيراد كشوف البنك، وتسويتها مع الدفتر</translation>
    </message>
    <message>
        <source>Import camt.053, MT940, OFX or a bank&apos;s table</source>
        <translation>استيراد camt.053 أو MT940 أو OFX أو جدول بنكي</translation>
    </message>
    <message>
        <source>List the statements, with their gaps</source>
        <translation>سرد الكشوف، مع فجواتها</translation>
    </message>
    <message>
        <source>List the bank&apos;s entries, with what is suggested</source>
        <translation>سرد الحركات البنكية، مع المقترح لها</translation>
    </message>
    <message>
        <source>List what the book has, and no entry is matched to</source>
        <translation>سرد ما في الدفتر ولم تُطابق به حركة</translation>
    </message>
    <message>
        <source>Confirm suggested matches</source>
        <translation>تأكيد المطابقات المقترحة</translation>
    </message>
    <message>
        <source>Match entries by hand; the two sides must be equal</source>
        <translation>مطابقة الحركات يدويًا؛ ويجب أن يتساوى الجانبان</translation>
    </message>
    <message>
        <source>Take a match back</source>
        <translation>إلغاء مطابقة</translation>
    </message>
    <message>
        <source>Book an open credit as a donation or an instalment</source>
        <translation>قيد حركة دائنة مفتوحة تبرعًا أو قسطًا</translation>
    </message>
    <message>
        <source>Show the bank against the book</source>
        <translation>عرض البنك مقابل الدفتر</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Sandbox</source>
        <translation>بيئة الاختبار</translation>
    </message>
    <message>
        <source>The book is not sound.</source>
        <translation>الدفتر غير سليم.</translation>
    </message>
    <message>
        <source>The book is sound: its file, audit chain, journal and records all agree.</source>
        <translation>الدفتر سليم: ملفه وسلسلة تدقيقه ويوميته وسجلاته كلها متوافقة.</translation>
    </message>
    <message>
        <source>The book has problems:</source>
        <translation>في الدفتر مشكلات:</translation>
    </message>
    <message>
        <source>Make a new book</source>
        <translation>إنشاء دفتر جديد</translation>
    </message>
    <message>
        <source>The institution&apos;s name</source>
        <translation>اسم المؤسسة</translation>
    </message>
    <message>
        <source>The book&apos;s own currency, such as USD</source>
        <translation>عملة الدفتر الأساسية، مثل USD</translation>
    </message>
    <message>
        <source>Use a simulated gateway, mail, SMS and price feed</source>
        <translation>استخدام محاكاة للبوابة والبريد والرسائل النصية وخدمة الأسعار</translation>
    </message>
    <message>
        <source>Check the file, the audit chain, the journal and every record</source>
        <translation>فحص الملف وسلسلة التدقيق واليومية وكل السجلات</translation>
    </message>
    <message>
        <source>Payment</source>
        <translation>دفعة</translation>
    </message>
    <message>
        <source>Paid to</source>
        <translation>المدفوع له</translation>
    </message>
    <message>
        <source>By</source>
        <translation>بواسطة</translation>
    </message>
    <message>
        <source>Held for charity</source>
        <translation>المحفوظ للخيرات</translation>
    </message>
    <message>
        <source>Pay out the late charges that are held for charity</source>
        <translation>صرف غرامات التأخير المحفوظة للخيرات</translation>
    </message>
    <message>
        <source>Record a payment to a charity</source>
        <translation>تسجيل دفعة لجهة خيرية</translation>
    </message>
    <message>
        <source>The charity</source>
        <translation>الجهة الخيرية</translation>
    </message>
    <message>
        <source>No more than is held</source>
        <translation>لا يزيد على المحفوظ</translation>
    </message>
    <message>
        <source>transfer (the default), cash or cheque</source>
        <translation>transfer (الافتراضي) أو cash أو cheque</translation>
    </message>
    <message>
        <source>Undo a payment that was recorded by mistake</source>
        <translation>التراجع عن دفعة سُجلت خطأً</translation>
    </message>
    <message>
        <source>The payment&apos;s number</source>
        <translation>رقم الدفعة</translation>
    </message>
    <message>
        <source>List the payments</source>
        <translation>سرد الدفعات</translation>
    </message>
    <message>
        <source>The business date, Gregorian or Hijri; today by default</source>
        <translation>تاريخ العملية، ميلادي أو هجري؛ اليوم افتراضيًا</translation>
    </message>
    <message>
        <source>Refuse unless the field still has this value; may be repeated</source>
        <translation>الرفض ما لم يكن الحقل باقيًا على هذه القيمة؛ يمكن تكراره</translation>
    </message>
    <message>
        <source>List at most this many</source>
        <translation>أقصى عدد يُسرد</translation>
    </message>
    <message>
        <source>Answer the monitoring endpoints on this loopback port; 0 picks a free one</source>
        <translation>إتاحة نقاط وصول المراقبة على هذا المنفذ المحلي؛ والقيمة 0 تختار منفذًا شاغرًا</translation>
    </message>
    <message>
        <source>An ISO 4217 code; the book&apos;s by default</source>
        <translation>رمز ISO 4217؛ عملة الدفتر افتراضيًا</translation>
    </message>
    <message>
        <source>With the same key again, nothing is done twice</source>
        <translation>بتكرار المفتاح نفسه لا يُنفذ شيء مرتين</translation>
    </message>
    <message>
        <source>Why; the book keeps it for good</source>
        <translation>السبب؛ يحفظه الدفتر دائمًا</translation>
    </message>
    <message>
        <source>Stripe&apos;s cus_…/pm_…; in a sandbox, ok (the default), declined or lost-reply</source>
        <translation>cus_…/pm_… لدى Stripe؛ وفي بيئة الاختبار ok (الافتراضي) أو declined أو lost-reply</translation>
    </message>
    <message>
        <source>cash (the default), transfer, cheque or card</source>
        <translation>cash (الافتراضي) أو transfer أو cheque أو card</translation>
    </message>
    <message>
        <source>The contract&apos;s number</source>
        <translation>رقم العقد</translation>
    </message>
    <message>
        <source>From what the regime gives, the default, up to the unearned profit</source>
        <translation>مما يمنحه الإطار التنظيمي، وهو الافتراضي، حتى الربح غير المحقق</translation>
    </message>
    <message>
        <source>Where to send notices</source>
        <translation>عنوان إرسال الإشعارات</translation>
    </message>
    <message>
        <source>Where to send them by SMS</source>
        <translation>رقم إرسالها بالرسائل النصية</translation>
    </message>
    <message>
        <source>The language of their receipts and notices: en, ar or id</source>
        <translation>لغة إيصالاته وإشعاراته: en أو ar أو id</translation>
    </message>
    <message>
        <source>file, line %1</source>
        <translation>الملف، السطر %1</translation>
    </message>
    <message>
        <source>default</source>
        <translation>افتراضي</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>الإعداد</translation>
    </message>
    <message>
        <source>Such as services.gateway.time_limit</source>
        <translation>مثل services.gateway.time_limit</translation>
    </message>
    <message>
        <source>See and change the settings</source>
        <translation>عرض الإعدادات وتغييرها</translation>
    </message>
    <message>
        <source>Print each setting and where its value came from; needs no book</source>
        <translation>طباعة كل إعداد ومصدر قيمته؛ لا يحتاج إلى دفتر</translation>
    </message>
    <message>
        <source>Only this one, or those under it</source>
        <translation>هذا الإعداد فقط، أو ما يندرج تحته</translation>
    </message>
    <message>
        <source>Save a setting in the file, and audit the change in the book</source>
        <translation>حفظ إعداد في الملف، وتدوين التغيير في سجل تدقيق الدفتر</translation>
    </message>
    <message>
        <source>Such as 20s</source>
        <translation>مثل 20s</translation>
    </message>
    <message>
        <source>Put a setting&apos;s default back</source>
        <translation>استعادة القيمة الافتراضية لإعداد</translation>
    </message>
    <message>
        <source>Give either %1 or %2.</source>
        <translation>استخدم إما %1 وإما %2.</translation>
    </message>
    <message>
        <source>Who buys the asset</source>
        <translation>مشتري الأصل</translation>
    </message>
    <message>
        <source>From whom the institution buys it</source>
        <translation>من تشتريه المؤسسة منه</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>وصف الأصل</translation>
    </message>
    <message>
        <source>A year, on what is overdue; by default 1 in Malaysia, and none elsewhere</source>
        <translation>سنويًا، على المتأخر؛ افتراضيًا 1 في ماليزيا، ولا شيء في غيرها</translation>
    </message>
    <message>
        <source>goods (the default), vehicle or property</source>
        <translation>goods (الافتراضي) أو vehicle أو property</translation>
    </message>
    <message>
        <source>aaoifi (the default), malaysia or saudi</source>
        <translation>aaoifi (الافتراضي) أو malaysia أو saudi</translation>
    </message>
    <message>
        <source>What the institution pays the supplier</source>
        <translation>ما تدفعه المؤسسة للمورّد</translation>
    </message>
    <message>
        <source>What it pays others to acquire the asset; they join the cost</source>
        <translation>ما تدفعه لغيره لاقتناء الأصل؛ ويُضم إلى التكلفة</translation>
    </message>
    <message>
        <source>Collected at the sale</source>
        <translation>تُحصَّل عند البيع</translation>
    </message>
    <message>
        <source>Profit a year, on the cost less the down payment</source>
        <translation>الربح السنوي، على التكلفة بعد طرح الدفعة المقدمة</translation>
    </message>
    <message>
        <source>A fixed profit, in place of --rate</source>
        <translation>ربح مقطوع، بدلًا من --rate</translation>
    </message>
    <message>
        <source>The number of monthly instalments</source>
        <translation>عدد الأقساط الشهرية</translation>
    </message>
    <message>
        <source>The first instalment is due a month after this day</source>
        <translation>يستحق القسط الأول بعد شهر من هذا اليوم</translation>
    </message>
    <message>
        <source>In place of --start</source>
        <translation>بدلًا من --start</translation>
    </message>
    <message>
        <source>flat (the default), annuity or equal-principal</source>
        <translation>flat (الافتراضي) أو annuity أو equal-principal</translation>
    </message>
    <message>
        <source>How profit is earned: effective (the default), straight-line or rule-of-78</source>
        <translation>طريقة تحقق الربح: effective (الافتراضي) أو straight-line أو rule-of-78</translation>
    </message>
    <message>
        <source>Round instalments to this; the last takes the rest</source>
        <translation>تقريب الأقساط إلى هذا؛ ويأخذ الأخير الباقي</translation>
    </message>
    <message>
        <source>Take a murabaha from promise to settlement</source>
        <translation>إدارة المرابحة من الوعد إلى السداد</translation>
    </message>
    <message>
        <source>Work out a price and its schedule; it needs no book</source>
        <translation>حساب ثمن وجدول أقساطه؛ لا يحتاج إلى دفتر</translation>
    </message>
    <message>
        <source>Record the promise and its terms</source>
        <translation>تسجيل الوعد وشروطه</translation>
    </message>
    <message>
        <source>Show a contract as it stood on a day</source>
        <translation>عرض عقد كما كان في يوم ما</translation>
    </message>
    <message>
        <source>Quote what settles a contract on any day; --pdf saves the letter</source>
        <translation>حساب مبلغ السداد الكامل لعقد في أي يوم؛ والخيار --pdf يحفظ الخطاب</translation>
    </message>
    <message>
        <source>Save the card from which due instalments are collected</source>
        <translation>حفظ البطاقة التي تُحصَّل منها الأقساط المستحقة</translation>
    </message>
    <message>
        <source>Stop collecting</source>
        <translation>إيقاف التحصيل</translation>
    </message>
    <message>
        <source>Move running contracts in, with what was paid up to --date</source>
        <translation>نقل عقود سارية إلى الدفتر، مع ما سُدد حتى --date</translation>
    </message>
    <message>
        <source>--amount is required.</source>
        <translation>الخيار --amount مطلوب.</translation>
    </message>
    <message>
        <source>--reason is required.</source>
        <translation>الخيار --reason مطلوب.</translation>
    </message>
    <message>
        <source>What a bought asset fetched, resold or returned</source>
        <translation>حصيلة الأصل المشترى، من إعادة بيعه أو ردّه</translation>
    </message>
    <message>
        <source>How much</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>All of it by default</source>
        <translation>كامل المبلغ افتراضيًا</translation>
    </message>
    <message>
        <source>Refused unless it is the contract&apos;s</source>
        <translation>تُرفض ما لم تكن عملة العقد</translation>
    </message>
    <message>
        <source>transfer (the default), cash, cheque, or on-account with the supplier</source>
        <translation>transfer (الافتراضي) أو cash أو cheque، أو on-account على الحساب لدى المورّد</translation>
    </message>
    <message>
        <source>Take a security deposit (hamish jiddiyyah) before the sale</source>
        <translation>استلام هامش الجدية قبل البيع</translation>
    </message>
    <message>
        <source>Record that the institution bought the asset</source>
        <translation>تسجيل شراء المؤسسة للأصل</translation>
    </message>
    <message>
        <source>Pay for an asset that was bought on account</source>
        <translation>سداد ثمن أصل اشتُري على الحساب</translation>
    </message>
    <message>
        <source>Record that it took possession</source>
        <translation>تسجيل قبضها للأصل</translation>
    </message>
    <message>
        <source>Conclude the sale, and collect the down payment</source>
        <translation>إبرام البيع، وتحصيل الدفعة المقدمة</translation>
    </message>
    <message>
        <source>End a contract before its sale</source>
        <translation>إنهاء عقد قبل البيع</translation>
    </message>
    <message>
        <source>The customer withdrew: keep the actual loss from the deposit</source>
        <translation>نكل العميل: اقتطاع الضرر الفعلي من هامش الجدية</translation>
    </message>
    <message>
        <source>Pass a supplier&apos;s later discount on to the customer</source>
        <translation>تمرير خصم لاحق من المورّد إلى العميل</translation>
    </message>
    <message>
        <source>Take a payment, towards the oldest unpaid instalment</source>
        <translation>استلام دفعة، لأقدم قسط غير مسدَّد</translation>
    </message>
    <message>
        <source>Pay the late charge instead; all of it by default</source>
        <translation>سداد غرامة التأخير بدلًا من ذلك؛ كاملة افتراضيًا</translation>
    </message>
    <message>
        <source>Undo a payment or a write-off; a card payment goes back to its card</source>
        <translation>التراجع عن دفعة أو شطب؛ وتُرد دفعة البطاقة إلى بطاقتها</translation>
    </message>
    <message>
        <source>Its key, or its entry&apos;s number</source>
        <translation>مفتاحها، أو رقم قيدها</translation>
    </message>
    <message>
        <source>The card&apos;s bank has taken the money back already</source>
        <translation>سبق أن استرجع بنك البطاقة المبلغ</translation>
    </message>
    <message>
        <source>Give the customer&apos;s credit back</source>
        <translation>ردّ رصيد العميل الدائن</translation>
    </message>
    <message>
        <source>Forgive a part of the price</source>
        <translation>إسقاط جزء من الثمن</translation>
    </message>
    <message>
        <source>Forgive the late charge instead; all of it by default</source>
        <translation>إسقاط غرامة التأخير بدلًا من ذلك؛ كاملة افتراضيًا</translation>
    </message>
    <message>
        <source>Stop late charges, reminders and card collections</source>
        <translation>إيقاف غرامات التأخير والتذكيرات والتحصيل بالبطاقة</translation>
    </message>
    <message>
        <source>The hardship is over</source>
        <translation>انتهى الإعسار</translation>
    </message>
    <message>
        <source>Spread what is outstanding over new instalments, adding nothing</source>
        <translation>توزيع المتبقي على أقساط جديدة، دون أي زيادة</translation>
    </message>
    <message>
        <source>How many instalments</source>
        <translation>عدد الأقساط</translation>
    </message>
    <message>
        <source>When the first is due</source>
        <translation>موعد استحقاق أولها</translation>
    </message>
    <message>
        <source>Write off what is outstanding; later payments are recoveries</source>
        <translation>شطب المتبقي؛ والدفعات اللاحقة متحصلات من دين مشطوب</translation>
    </message>
    <message>
        <source>Take what settles the contract, and close it</source>
        <translation>استلام مبلغ السداد الكامل، وإقفال العقد</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>التكلفة</translation>
    </message>
    <message>
        <source>Of which direct costs</source>
        <translation>منها تكاليف مباشرة</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>الربح</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>السعر</translation>
    </message>
    <message>
        <source>Down payment</source>
        <translation>الدفعة المقدمة</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>الجدولة</translation>
    </message>
    <message>
        <source>Effective rate, %</source>
        <translation>المعدل الفعلي، %</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>المستحق</translation>
    </message>
    <message>
        <source>Principal</source>
        <translation>أصل الدين</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>كما في</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>العميل</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>المورّد</translation>
    </message>
    <message>
        <source>Asset</source>
        <translation>الأصل</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>الإطار التنظيمي</translation>
    </message>
    <message>
        <source>Deposit held</source>
        <translation>هامش الجدية المحفوظ</translation>
    </message>
    <message>
        <source>Owed to the supplier</source>
        <translation>المستحق للمورّد</translation>
    </message>
    <message>
        <source>Paid</source>
        <translation>المدفوع</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>المسقَط</translation>
    </message>
    <message>
        <source>Written off, and not recovered</source>
        <translation>مشطوب ولم يُحصَّل</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>المتبقي</translation>
    </message>
    <message>
        <source>Arrears</source>
        <translation>المتأخرات</translation>
    </message>
    <message>
        <source>Days late</source>
        <translation>أيام التأخر</translation>
    </message>
    <message>
        <source>Oldest unpaid</source>
        <translation>أقدم غير مسدَّد</translation>
    </message>
    <message>
        <source>In hardship</source>
        <translation>في إعسار</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>بطاقة</translation>
    </message>
    <message>
        <source>Late charge</source>
        <translation>غرامة التأخير</translation>
    </message>
    <message>
        <source>Customer&apos;s credit</source>
        <translation>رصيد العميل الدائن</translation>
    </message>
    <message>
        <source>Unearned profit</source>
        <translation>الربح غير المحقق</translation>
    </message>
    <message>
        <source>Unpaid</source>
        <translation>غير مسدَّد</translation>
    </message>
    <message>
        <source>Reversed by</source>
        <translation>عُكس بالقيد</translation>
    </message>
    <message>
        <source>Earned in its month</source>
        <translation>المحقق في شهره</translation>
    </message>
    <message>
        <source>Rebate given</source>
        <translation>الحسم الممنوح</translation>
    </message>
    <message>
        <source>Rebate</source>
        <translation>الحسم</translation>
    </message>
    <message>
        <source>Payable</source>
        <translation>الواجب دفعه</translation>
    </message>
    <message>
        <source>Gregorian</source>
        <translation>الميلادي</translation>
    </message>
    <message>
        <source>Hijri</source>
        <translation>الهجري</translation>
    </message>
    <message>
        <source>In words</source>
        <translation>كتابةً</translation>
    </message>
    <message>
        <source>This is not a Hijri date. Write it as 1446-09-01, with AH after a year outside 1300 to 1600.</source>
        <translation>هذا ليس تاريخًا هجريًا. اكتبه مثل 1446-09-01، مع AH بعد السنة الخارجة عن النطاق من 1300 إلى 1600.</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>الشهر</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>البداية</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>الأيام</translation>
    </message>
    <message>
        <source>Sighted</source>
        <translation>بالرؤية</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>تحذير: %1</translation>
    </message>
    <message>
        <source>Convert dates by Umm al-Qura, with the book&apos;s sightings if there is a book</source>
        <translation>تحويل التواريخ بتقويم أم القرى، مع الرؤى المسجلة في الدفتر إن وُجد</translation>
    </message>
    <message>
        <source>Give a day&apos;s Hijri date</source>
        <translation>عرض التاريخ الهجري ليوم</translation>
    </message>
    <message>
        <source>Give a Hijri date&apos;s day</source>
        <translation>عرض اليوم الموافق لتاريخ هجري</translation>
    </message>
    <message>
        <source>Such as 1446-09-01</source>
        <translation>مثل 1446-09-01</translation>
    </message>
    <message>
        <source>List the months of a Hijri year</source>
        <translation>سرد أشهر سنة هجرية</translation>
    </message>
    <message>
        <source>This one by default</source>
        <translation>السنة الحالية افتراضيًا</translation>
    </message>
    <message>
        <source>Move the start of one Hijri month to the day that the moon gave</source>
        <translation>نقل بداية شهر هجري إلى اليوم الذي ثبت برؤية الهلال</translation>
    </message>
    <message>
        <source>Such as 1447-09</source>
        <translation>مثل 1447-09</translation>
    </message>
    <message>
        <source>Its first day, as YYYY-MM-DD</source>
        <translation>أول أيامه، بالصيغة YYYY-MM-DD</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>المنفّذ</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>مكتملة</translation>
    </message>
    <message>
        <source>Peak threads</source>
        <translation>ذروة الخيوط</translation>
    </message>
    <message>
        <source>Peak active</source>
        <translation>ذروة النشط</translation>
    </message>
    <message>
        <source>Peak queued</source>
        <translation>ذروة الطابور</translation>
    </message>
    <message>
        <source>Peak waiting</source>
        <translation>ذروة المنتظر</translation>
    </message>
    <message>
        <source>Drill: %1. Watch: %2</source>
        <translation>التمرين: %1. راقب: %2</translation>
    </message>
    <message>
        <source>The drill passed. %1</source>
        <translation>نجح التمرين. %1</translation>
    </message>
    <message>
        <source>The drill failed. %1</source>
        <translation>فشل التمرين. %1</translation>
    </message>
    <message>
        <source>a scratch book</source>
        <translation>دفتر مؤقت</translation>
    </message>
    <message>
        <source>Making a year of sample data in %1, then %2 s of live traffic…</source>
        <translation>جارٍ إنشاء سنة من البيانات النموذجية في %1، يليها %2 ث من النشاط الحي…</translation>
    </message>
    <message>
        <source>Making a year of sample data in %1…</source>
        <translation>جارٍ إنشاء سنة من البيانات النموذجية في %1…</translation>
    </message>
    <message>
        <source>%1 is not a sandbox, so it was left alone and a scratch book was used.</source>
        <translation>%1 ليس بيئة اختبار، فتُرك كما هو واستُخدم دفتر مؤقت.</translation>
    </message>
    <message>
        <source>Donations</source>
        <translation>التبرعات</translation>
    </message>
    <message>
        <source>Zakat assessments</source>
        <translation>تقديرات الزكاة</translation>
    </message>
    <message>
        <source>Contracts activated</source>
        <translation>العقود المفعَّلة</translation>
    </message>
    <message>
        <source>Audit entries</source>
        <translation>بنود التدقيق</translation>
    </message>
    <message>
        <source>Run the offline demo, on a scratch book unless a new or sandbox one is named</source>
        <translation>تشغيل العرض التجريبي دون اتصال، على دفتر مؤقت ما لم يُحدد دفتر جديد أو دفتر اختبار</translation>
    </message>
    <message>
        <source>How long the live traffic lasts; 10 by default, and 0 before a drill</source>
        <translation>مدة النشاط الحي؛ 10 افتراضيًا، و0 قبل التمرين</translation>
    </message>
    <message>
        <source>Chooses the made-up data; 1 by default</source>
        <translation>يحدد البيانات الوهمية؛ 1 افتراضيًا</translation>
    </message>
    <message>
        <source>Then run a drill: %1</source>
        <translation>ثم تشغيل تمرين: %1</translation>
    </message>
    <message>
        <source>Refunded</source>
        <translation>مسترَد</translation>
    </message>
    <message>
        <source>Left of the gift</source>
        <translation>الباقي من التبرع</translation>
    </message>
    <message>
        <source>The receipts are %1 to %2.</source>
        <translation>الإيصالات من %1 إلى %2.</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>الحافظة</translation>
    </message>
    <message>
        <source>Gifts</source>
        <translation>التبرعات</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>الإجمالي</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>المتبرع</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>Rows exported</source>
        <translation>الصفوف المصدَّرة</translation>
    </message>
    <message>
        <source>Demo: no real money moved.</source>
        <translation>عرض تجريبي: لم تتحرك أموال حقيقية.</translation>
    </message>
    <message>
        <source>The donor&apos;s name, or Anonymous</source>
        <translation>اسم المتبرع، أو Anonymous</translation>
    </message>
    <message>
        <source>With a decimal point and no grouping</source>
        <translation>بنقطة عشرية ودون فواصل آلاف</translation>
    </message>
    <message>
        <source>sadaqah by default</source>
        <translation>sadaqah افتراضيًا</translation>
    </message>
    <message>
        <source>The fund of every row</source>
        <translation>صندوق كل الصفوف</translation>
    </message>
    <message>
        <source>Collect each row by card</source>
        <translation>تحصيل كل صف بالبطاقة</translation>
    </message>
    <message>
        <source>Send each donor a receipt, though nothing is charged</source>
        <translation>إرسال إيصال لكل متبرع، وإن لم يُخصم شيء</translation>
    </message>
    <message>
        <source>Its receipt number, or the key that it was taken with</source>
        <translation>رقم إيصاله، أو المفتاح الذي استُلم به</translation>
    </message>
    <message>
        <source>All that is left of it by default</source>
        <translation>كل الباقي منه افتراضيًا</translation>
    </message>
    <message>
        <source>The way that the gift came by default</source>
        <translation>الطريقة التي ورد بها التبرع افتراضيًا</translation>
    </message>
    <message>
        <source>How many gifts there should be</source>
        <translation>العدد المفترض للتبرعات</translation>
    </message>
    <message>
        <source>What they should come to</source>
        <translation>مجموعها المفترض</translation>
    </message>
    <message>
        <source>DONOR;AMOUNT;FUND;CHEQUE;EMAIL;PHONE, once for each. Only the amount is needed</source>
        <translation>DONOR;AMOUNT;FUND;CHEQUE;EMAIL;PHONE، مرة لكل تبرع. المبلغ وحده مطلوب</translation>
    </message>
    <message>
        <source>Only this fund</source>
        <translation>هذا الصندوق فقط</translation>
    </message>
    <message>
        <source>Only this donor</source>
        <translation>هذا المتبرع فقط</translation>
    </message>
    <message>
        <source>Part of a donor&apos;s name or address, or a receipt number</source>
        <translation>جزء من اسم متبرع أو عنوانه، أو رقم إيصال</translation>
    </message>
    <message>
        <source>With the zakat fund: the holder, or account, whose zakat it pays</source>
        <translation>مع صندوق الزكاة: المالك أو الحساب الذي تُدفع زكاته</translation>
    </message>
    <message>
        <source>Take, import, refund and list donations</source>
        <translation>استلام التبرعات واستيرادها وردّها وسردها</translation>
    </message>
    <message>
        <source>Take one donation</source>
        <translation>استلام تبرع واحد</translation>
    </message>
    <message>
        <source>Import a file of donations</source>
        <translation>استيراد ملف تبرعات</translation>
    </message>
    <message>
        <source>Record a tray of cash and cheques</source>
        <translation>تسجيل حافظة نقد وشيكات</translation>
    </message>
    <message>
        <source>Give back a donation, or part of it</source>
        <translation>ردّ تبرع، أو جزء منه</translation>
    </message>
    <message>
        <source>List donations, the oldest first; export saves them</source>
        <translation>سرد التبرعات، الأقدم أولًا؛ والأمر export يحفظها</translation>
    </message>
    <message>
        <source>Save donations as a file that an import reads back</source>
        <translation>حفظ التبرعات في ملف يمكن استيراده من جديد</translation>
    </message>
    <message>
        <source>Its name ends in .csv or .xlsx</source>
        <translation>ينتهي اسمه بـ .csv أو .xlsx</translation>
    </message>
    <message>
        <source>Count and sum donations, net of refunds</source>
        <translation>عدّ التبرعات وجمعها، بعد طرح المسترد</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>الهاتف</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>اللغة</translation>
    </message>
    <message>
        <source>Accepts e-mail</source>
        <translation>يقبل البريد</translation>
    </message>
    <message>
        <source>Accepts SMS</source>
        <translation>يقبل الرسائل النصية</translation>
    </message>
    <message>
        <source>Last gift</source>
        <translation>آخر تبرع</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>المعرّف</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>المشترك</translation>
    </message>
    <message>
        <source>May also be</source>
        <translation>قد يكون أيضًا</translation>
    </message>
    <message>
        <source>These two will not be suggested again.</source>
        <translation>لن يُقترح هذان مرة أخرى.</translation>
    </message>
    <message>
        <source>By e-mail</source>
        <translation>بالبريد الإلكتروني</translation>
    </message>
    <message>
        <source>The donor&apos;s number</source>
        <translation>رقم المتبرع</translation>
    </message>
    <message>
        <source>A new name, or Anonymous</source>
        <translation>اسم جديد، أو Anonymous</translation>
    </message>
    <message>
        <source>Whether they may be sent e-mail</source>
        <translation>هل يجوز مراسلته بالبريد الإلكتروني</translation>
    </message>
    <message>
        <source>Whether they may be sent SMS</source>
        <translation>هل يجوز مراسلته بالرسائل النصية</translation>
    </message>
    <message>
        <source>The first day</source>
        <translation>اليوم الأول</translation>
    </message>
    <message>
        <source>The last day</source>
        <translation>اليوم الأخير</translation>
    </message>
    <message>
        <source>Where to save a PDF for each</source>
        <translation>مكان حفظ ملف PDF لكل منهم</translation>
    </message>
    <message>
        <source>E-mail each donor theirs</source>
        <translation>إرسال كشف كل متبرع إليه بالبريد</translation>
    </message>
    <message>
        <source>Find, edit, merge and erase donors, and make their statements</source>
        <translation>البحث عن المتبرعين وتعديلهم ودمجهم ومحوهم، وإعداد كشوفهم</translation>
    </message>
    <message>
        <source>List donors by name</source>
        <translation>سرد المتبرعين بالاسم</translation>
    </message>
    <message>
        <source>Parts of a name, an address or a number, in any script</source>
        <translation>أجزاء من اسم أو عنوان أو رقم، بأي أبجدية</translation>
    </message>
    <message>
        <source>Show a donor and what they have given</source>
        <translation>عرض متبرع وما تبرع به</translation>
    </message>
    <message>
        <source>Change a donor&apos;s details or consent</source>
        <translation>تغيير بيانات متبرع أو موافقته</translation>
    </message>
    <message>
        <source>Erase a donor&apos;s name, address and number for good; their gifts stay</source>
        <translation>محو اسم متبرع وعنوانه ورقمه نهائيًا؛ وتبقى تبرعاته</translation>
    </message>
    <message>
        <source>List donors who may be one person</source>
        <translation>سرد المتبرعين الذين قد يكونون شخصًا واحدًا</translation>
    </message>
    <message>
        <source>Make two donors one, for good</source>
        <translation>دمج متبرعَين في واحد، نهائيًا</translation>
    </message>
    <message>
        <source>The donor to keep</source>
        <translation>المتبرع المراد إبقاؤه</translation>
    </message>
    <message>
        <source>Say that two donors are not one person</source>
        <translation>تأكيد أن متبرعَين ليسا شخصًا واحدًا</translation>
    </message>
    <message>
        <source>The other&apos;s number</source>
        <translation>رقم الآخر</translation>
    </message>
    <message>
        <source>Make statements of gifts, as a job</source>
        <translation>إعداد كشوف التبرعات، في مهمة</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>الغرض</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>المستهدف</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>مقفل</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>الرصيد</translation>
    </message>
    <message>
        <source>Spendable</source>
        <translation>المتاح للإنفاق</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>ما جُمع</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>الحركة</translation>
    </message>
    <message>
        <source>Reversed by movement</source>
        <translation>عُكست بالحركة</translation>
    </message>
    <message>
        <source>Payee</source>
        <translation>المدفوع له</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>ملاحظة</translation>
    </message>
    <message>
        <source>The fund&apos;s code</source>
        <translation>رمز الصندوق</translation>
    </message>
    <message>
        <source>What it is for</source>
        <translation>الغرض منه</translation>
    </message>
    <message>
        <source>What it aims to raise</source>
        <translation>المبلغ المستهدف جمعه</translation>
    </message>
    <message>
        <source>Its name, from which its code is made</source>
        <translation>اسمه، ومنه يُشتق رمزه</translation>
    </message>
    <message>
        <source>restricted (the default), unrestricted or endowment</source>
        <translation>restricted (الافتراضي) أو unrestricted أو endowment</translation>
    </message>
    <message>
        <source>A new name; the code stays</source>
        <translation>اسم جديد؛ ويبقى الرمز</translation>
    </message>
    <message>
        <source>Whether it is closed to new gifts</source>
        <translation>هل هو مغلق أمام التبرعات الجديدة</translation>
    </message>
    <message>
        <source>What it is for; the book keeps it for good</source>
        <translation>الغرض؛ يحفظه الدفتر دائمًا</translation>
    </message>
    <message>
        <source>Set up funds and campaigns, and spend from them</source>
        <translation>إنشاء الصناديق والحملات، والإنفاق منها</translation>
    </message>
    <message>
        <source>Show what each fund holds, and its progress</source>
        <translation>عرض رصيد كل صندوق وتقدمه</translation>
    </message>
    <message>
        <source>Add a fund or a campaign</source>
        <translation>إضافة صندوق أو حملة</translation>
    </message>
    <message>
        <source>Rename or close a fund, or change its target; --target none removes that</source>
        <translation>إعادة تسمية صندوق أو إغلاقه أو تغيير مستهدفه؛ والخيار --target none يلغي المستهدف</translation>
    </message>
    <message>
        <source>Record a payment from a fund</source>
        <translation>تسجيل دفعة من صندوق</translation>
    </message>
    <message>
        <source>Who was paid</source>
        <translation>المدفوع له</translation>
    </message>
    <message>
        <source>Record what a fund&apos;s money has returned, such as a waqf&apos;s rent</source>
        <translation>تسجيل ما درّه مال صندوق، كإيجار وقف</translation>
    </message>
    <message>
        <source>Move money from an unrestricted fund to another</source>
        <translation>تحويل مال من صندوق غير مقيّد إلى آخر</translation>
    </message>
    <message>
        <source>The fund that gets it</source>
        <translation>الصندوق المحوَّل إليه</translation>
    </message>
    <message>
        <source>Undo a movement that was entered by mistake</source>
        <translation>التراجع عن حركة أُدخلت خطأً</translation>
    </message>
    <message>
        <source>The movement&apos;s number</source>
        <translation>رقم الحركة</translation>
    </message>
    <message>
        <source>List spending, returns and transfers</source>
        <translation>سرد الإنفاق والعوائد والتحويلات</translation>
    </message>
    <message>
        <source>A time is written as 2026-06-15T22:30, with Z or an offset unless it is local.</source>
        <translation>يُكتب الوقت مثل 2026-06-15T22:30، مع Z أو فرق التوقيت ما لم يكن محليًا.</translation>
    </message>
    <message>
        <source>Give --from or --last, not both.</source>
        <translation>استخدم --from أو --last، لا كليهما.</translation>
    </message>
    <message>
        <source>The range must begin before it ends, and in the past.</source>
        <translation>يجب أن يبدأ النطاق قبل نهايته، وفي الماضي.</translation>
    </message>
    <message>
        <source>Give one of: %1.</source>
        <translation>أدخل واحدًا من: %1.</translation>
    </message>
    <message>
        <source>Seconds in a step</source>
        <translation>الثواني في الخطوة</translation>
    </message>
    <message>
        <source>Pool</source>
        <translation>المجمّع</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>نشط</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>في الطابور</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>في الانتظار</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>مكتمل</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>مرفوض</translation>
    </message>
    <message>
        <source>By sender</source>
        <translation>نفذها المرسل</translation>
    </message>
    <message>
        <source>Wait p95 µs</source>
        <translation>الانتظار p95 µs</translation>
    </message>
    <message>
        <source>Run p95 µs</source>
        <translation>التنفيذ p95 µs</translation>
    </message>
    <message>
        <source>CPU %</source>
        <translation>المعالج %</translation>
    </message>
    <message>
        <source>Peak CPU %</source>
        <translation>ذروة المعالج %</translation>
    </message>
    <message>
        <source>Memory KiB</source>
        <translation>الذاكرة KiB</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>الخيوط</translation>
    </message>
    <message>
        <source>Nothing recorded from</source>
        <translation>لم يُسجل شيء من</translation>
    </message>
    <message>
        <source>%1 already exists, and is not a file of samples. Choose another name.</source>
        <translation>%1 موجود بالفعل، وليس ملف عينات. اختر اسمًا آخر.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>الصفوف</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>التفاصيل</translation>
    </message>
    <message>
        <source>How far back to go, such as 15m, 12h or 7d; 1h by default</source>
        <translation>مدة الرجوع إلى الوراء، مثل 15m أو 12h أو 7d؛ 1h افتراضيًا</translation>
    </message>
    <message>
        <source>In place of --last, a time such as 2026-06-15T22:30</source>
        <translation>بدلًا من --last، وقت مثل 2026-06-15T22:30</translation>
    </message>
    <message>
        <source>Where the range ends; now by default</source>
        <translation>نهاية النطاق؛ الآن افتراضيًا</translation>
    </message>
    <message>
        <source>io, cpu, database, externalApi or batch</source>
        <translation>io أو cpu أو database أو externalApi أو batch</translation>
    </message>
    <message>
        <source>Take the shortest round step of which this many cover the range</source>
        <translation>اختيار أقصر خطوة مقرَّبة يغطي هذا العدد منها النطاق</translation>
    </message>
    <message>
        <source>The CSV file to write</source>
        <translation>ملف CSV المراد كتابته</translation>
    </message>
    <message>
        <source>job, start, setting, drill, dump, alert or crash</source>
        <translation>job أو start أو setting أو drill أو dump أو alert أو crash</translation>
    </message>
    <message>
        <source>Read the flight recorder</source>
        <translation>قراءة سجل المراقبة</translation>
    </message>
    <message>
        <source>Show how the executors and the process fared, with peaks</source>
        <translation>عرض أداء المنفّذات والعملية، مع الذروات</translation>
    </message>
    <message>
        <source>Write the samples as CSV</source>
        <translation>كتابة العينات بصيغة CSV</translation>
    </message>
    <message>
        <source>List what happened, the newest first</source>
        <translation>سرد ما حدث، الأحدث أولًا</translation>
    </message>
    <message>
        <source>Rows reversed</source>
        <translation>الصفوف المعكوسة</translation>
    </message>
    <message>
        <source>%1 To undo it all the same, give --anyway.</source>
        <translation>%1 للتراجع رغم ذلك، استخدم --anyway.</translation>
    </message>
    <message>
        <source>Saved. Put your own rows in place of the examples.</source>
        <translation>تم الحفظ. ضع صفوفك مكان الأمثلة.</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>التواريخ</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>الأعمدة</translation>
    </message>
    <message>
        <source>Forgotten</source>
        <translation>حُذف</translation>
    </message>
    <message>
        <source>donations, statements, accounts, prices or contracts</source>
        <translation>donations أو statements أو accounts أو prices أو contracts</translation>
    </message>
    <message>
        <source>Undo an import, and get templates and saved mappings</source>
        <translation>التراجع عن استيراد، والحصول على القوالب والتعيينات المحفوظة</translation>
    </message>
    <message>
        <source>Reverse all that one import added</source>
        <translation>عكس كل ما أضافه استيراد واحد</translation>
    </message>
    <message>
        <source>The import&apos;s number in jobs list</source>
        <translation>رقم الاستيراد في jobs list</translation>
    </message>
    <message>
        <source>Go on past the cautions that it gave</source>
        <translation>المتابعة رغم ما أبداه من تحذيرات</translation>
    </message>
    <message>
        <source>Save a file to fill in</source>
        <translation>حفظ ملف لتعبئته</translation>
    </message>
    <message>
        <source>List the saved mappings</source>
        <translation>سرد التعيينات المحفوظة</translation>
    </message>
    <message>
        <source>Forget a saved mapping</source>
        <translation>حذف تعيين محفوظ</translation>
    </message>
    <message>
        <source>As it was saved</source>
        <translation>كما حُفظ</translation>
    </message>
    <message>
        <source>Its format is told from its contents</source>
        <translation>تُعرف صيغته من محتواه</translation>
    </message>
    <message>
        <source>Read a field from this column; may be repeated</source>
        <translation>قراءة حقل من هذا العمود؛ يمكن تكراره</translation>
    </message>
    <message>
        <source>For rows that name none; the book&apos;s by default</source>
        <translation>للصفوف التي لا تذكر عملة؛ عملة الدفتر افتراضيًا</translation>
    </message>
    <message>
        <source>dmy, mdy or ymd, where the file does not show which</source>
        <translation>dmy أو mdy أو ymd، حيث لا يبيّن الملف ذلك</translation>
    </message>
    <message>
        <source>A point or a comma, where the file does not show which</source>
        <translation>نقطة أو فاصلة، حيث لا يبيّن الملف ذلك</translation>
    </message>
    <message>
        <source>Such as windows-1256, where it cannot be told</source>
        <translation>مثل windows-1256، حيث تتعذر معرفته</translation>
    </message>
    <message>
        <source>Of a workbook: its name or number, where several have a table</source>
        <translation>ورقة المصنف: اسمها أو رقمها، حيث يوجد جدول في عدة أوراق</translation>
    </message>
    <message>
        <source>Read the file as one that was saved under this name</source>
        <translation>قراءة الملف بالتعيين المحفوظ بهذا الاسم</translation>
    </message>
    <message>
        <source>Keep the way in which it was read, for the next file</source>
        <translation>حفظ طريقة قراءته، للملف التالي</translation>
    </message>
    <message>
        <source>skip or import rows that look like those of an earlier file</source>
        <translation>skip أو import للصفوف التي تشبه صفوف ملف سابق</translation>
    </message>
    <message>
        <source>Report what would happen, and store nothing</source>
        <translation>بيان ما سيحدث، دون حفظ شيء</translation>
    </message>
    <message>
        <source>Import the other rows even if some are bad</source>
        <translation>استيراد بقية الصفوف وإن كان بعضها معيبًا</translation>
    </message>
    <message>
        <source>The same, if no more than this many are bad</source>
        <translation>مثله، ما لم تزد المعيبة على هذا العدد</translation>
    </message>
    <message>
        <source>Save the bad rows here, to mend</source>
        <translation>حفظ الصفوف المعيبة هنا، لتصحيحها</translation>
    </message>
    <message>
        <source>A dry run: nothing was stored.</source>
        <translation>تشغيل تجريبي: لم يُحفظ شيء.</translation>
    </message>
    <message>
        <source>Resumed job %1, which had dealt with %2 rows. The counts include them.</source>
        <translation>استؤنفت المهمة %1، وكان عدد الصفوف التي عالجتها %2. والأعداد تشملها.</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>المستورد</translation>
    </message>
    <message>
        <source>Duplicates</source>
        <translation>المكرر</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>متخطّى</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>مرفوض</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>قيد المعالجة</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>أول تاريخ</translation>
    </message>
    <message>
        <source>Last date</source>
        <translation>آخر تاريخ</translation>
    </message>
    <message>
        <source>Notes left out</source>
        <translation>ملاحظات لم تُعرض</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>الصف</translation>
    </message>
    <message>
        <source>Give yes or no.</source>
        <translation>أدخل yes أو no.</translation>
    </message>
    <message>
        <source>Name the book with --book PATH, or in DIWAN_BOOK.</source>
        <translation>حدد الدفتر بالخيار --book PATH، أو في DIWAN_BOOK.</translation>
    </message>
    <message>
        <source>Password: </source>
        <translation>كلمة المرور: </translation>
    </message>
    <message>
        <source>Give --operator NAME, and the password at the terminal or in DIWAN_PASSWORD.</source>
        <translation>استخدم --operator NAME، وأدخل كلمة المرور في الطرفية أو في DIWAN_PASSWORD.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>العنوان</translation>
    </message>
    <message>
        <source>Asked to stop</source>
        <translation>طُلب إيقافها</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>متراجَع عنها</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>المحاولات</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>البدء</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>آخر تحديث</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>المقروء</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>المكتوب</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>الخطوة</translation>
    </message>
    <message>
        <source>Skipped because</source>
        <translation>سبب التخطي</translation>
    </message>
    <message>
        <source>The job&apos;s number</source>
        <translation>رقم المهمة</translation>
    </message>
    <message>
        <source>Follow, stop and resume imports and runs</source>
        <translation>متابعة عمليات الاستيراد والدورات وإيقافها واستئنافها</translation>
    </message>
    <message>
        <source>List the jobs, the newest first</source>
        <translation>سرد المهام، الأحدث أولًا</translation>
    </message>
    <message>
        <source>Only those that are waiting to be resumed</source>
        <translation>التي تنتظر الاستئناف فقط</translation>
    </message>
    <message>
        <source>Show a job&apos;s steps and skipped rows</source>
        <translation>عرض خطوات مهمة وصفوفها المتخطاة</translation>
    </message>
    <message>
        <source>Ask a running job to stop after the chunk in hand</source>
        <translation>طلب إيقاف مهمة جارية بعد الجزء الجاري</translation>
    </message>
    <message>
        <source>Run the rest of an unfinished job</source>
        <translation>تنفيذ بقية مهمة غير مكتملة</translation>
    </message>
    <message>
        <source>Close an unfinished job for good; what it wrote stays</source>
        <translation>إغلاق مهمة غير مكتملة نهائيًا؛ ويبقى ما كتبته</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>في نهاية</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>متوازن</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>الاستخدام</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>المصدر</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>السجل</translation>
    </message>
    <message>
        <source>Reverses</source>
        <translation>يعكس</translation>
    </message>
    <message>
        <source>Audit entry</source>
        <translation>بند التدقيق</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>سُجل</translation>
    </message>
    <message>
        <source>Statement of</source>
        <translation>كشف</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>الرصيد الافتتاحي</translation>
    </message>
    <message>
        <source>Closing balance</source>
        <translation>الرصيد الختامي</translation>
    </message>
    <message>
        <source>A line is not written as it should be.</source>
        <translation>أحد الأسطر غير مكتوب كما ينبغي.</translation>
    </message>
    <message>
        <source>Write ACCOUNT=AMOUNT, or ACCOUNT@FUND=AMOUNT.</source>
        <translation>اكتب ACCOUNT=AMOUNT، أو ACCOUNT@FUND=AMOUNT.</translation>
    </message>
    <message>
        <source>This does not apply to --report %1.</source>
        <translation>لا ينطبق هذا على --report %1.</translation>
    </message>
    <message>
        <source>Saved as</source>
        <translation>حُفظ باسم</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>الصيغة</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>العدد</translation>
    </message>
    <message>
        <source>Its number in the journal</source>
        <translation>رقمه في اليومية</translation>
    </message>
    <message>
        <source>The trial balance at the end of this day; today by default</source>
        <translation>ميزان المراجعة في نهاية هذا اليوم؛ اليوم افتراضيًا</translation>
    </message>
    <message>
        <source>Its name, such as assets:bank, or its title</source>
        <translation>اسمه، مثل assets:bank، أو عنوانه</translation>
    </message>
    <message>
        <source>A fund, or - for the institution&apos;s own money</source>
        <translation>صندوق، أو - لأموال المؤسسة نفسها</translation>
    </message>
    <message>
        <source>The first day; by default, from the start</source>
        <translation>اليوم الأول؛ من البداية افتراضيًا</translation>
    </message>
    <message>
        <source>The last day; today by default</source>
        <translation>اليوم الأخير؛ اليوم افتراضيًا</translation>
    </message>
    <message>
        <source>A kind of record, such as donation or manual_entry</source>
        <translation>نوع سجل، مثل donation أو manual_entry</translation>
    </message>
    <message>
        <source>Part of a name, a receipt number or a note</source>
        <translation>جزء من اسم أو رقم إيصال أو ملاحظة</translation>
    </message>
    <message>
        <source>Where to save it</source>
        <translation>مكان الحفظ</translation>
    </message>
    <message>
        <source>hledger, csv, xlsx or pdf; by default, as FILE ends</source>
        <translation>hledger أو csv أو xlsx أو pdf؛ افتراضيًا حسب امتداد FILE</translation>
    </message>
    <message>
        <source>journal (the default), trial-balance or statement</source>
        <translation>journal (الافتراضي) أو trial-balance أو statement</translation>
    </message>
    <message>
        <source>A line; may be repeated</source>
        <translation>سطر؛ يمكن تكراره</translation>
    </message>
    <message>
        <source>Read, add to and export the ledger</source>
        <translation>قراءة دفتر الأستاذ والإضافة إليه وتصديره</translation>
    </message>
    <message>
        <source>Show each account&apos;s balance, debits positive, and what each fund holds</source>
        <translation>عرض رصيد كل حساب، والمدين موجب، ورصيد كل صندوق</translation>
    </message>
    <message>
        <source>List the chart of accounts</source>
        <translation>سرد دليل الحسابات</translation>
    </message>
    <message>
        <source>Add an account for manual entries</source>
        <translation>إضافة حساب للقيود اليدوية</translation>
    </message>
    <message>
        <source>Such as &quot;Office rent&quot;</source>
        <translation>مثل «إيجار المكتب»</translation>
    </message>
    <message>
        <source>asset, liability, equity, income or expense</source>
        <translation>asset أو liability أو equity أو income أو expense</translation>
    </message>
    <message>
        <source>List entries, the oldest first</source>
        <translation>سرد القيود، الأقدم أولًا</translation>
    </message>
    <message>
        <source>Show an entry, with its record and its audit entry</source>
        <translation>عرض قيد، مع سجله وبند تدقيقه</translation>
    </message>
    <message>
        <source>Show an account&apos;s or a fund&apos;s lines, with a running balance</source>
        <translation>عرض أسطر حساب أو صندوق، مع الرصيد التراكمي</translation>
    </message>
    <message>
        <source>Post a manual entry</source>
        <translation>ترحيل قيد يدوي</translation>
    </message>
    <message>
        <source>Undo a manual entry</source>
        <translation>التراجع عن قيد يدوي</translation>
    </message>
    <message>
        <source>Save the journal, a trial balance or a statement</source>
        <translation>حفظ اليومية أو ميزان مراجعة أو كشف</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>الإشعار</translation>
    </message>
    <message>
        <source>There is no notice %1.</source>
        <translation>لا يوجد إشعار برقم %1.</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>الموضوع</translation>
    </message>
    <message>
        <source>Attachment</source>
        <translation>المرفق</translation>
    </message>
    <message>
        <source>Notices that failed again: %1.</source>
        <translation>الإشعارات التي فشلت مجددًا: %1.</translation>
    </message>
    <message>
        <source>Tried</source>
        <translation>ما جُرّب</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>أُرسلت</translation>
    </message>
    <message>
        <source>See and resend receipts and other e-mail and SMS</source>
        <translation>عرض الإيصالات وسائر رسائل البريد والرسائل النصية وإعادة إرسالها</translation>
    </message>
    <message>
        <source>List notices, the newest first</source>
        <translation>سرد الإشعارات، الأحدث أولًا</translation>
    </message>
    <message>
        <source>queued, sending, sent, failed, unknown, skipped, withheld or replaced</source>
        <translation>queued أو sending أو sent أو failed أو unknown أو skipped أو withheld أو replaced</translation>
    </message>
    <message>
        <source>Part of a recipient, an address or a title</source>
        <translation>جزء من اسم مستلم أو عنوانه أو موضوع</translation>
    </message>
    <message>
        <source>Read one notice</source>
        <translation>قراءة إشعار واحد</translation>
    </message>
    <message>
        <source>Only this one</source>
        <translation>هذا فقط</translation>
    </message>
    <message>
        <source>They can do nothing until they choose their own password: diwan-cli operators password</source>
        <translation>لا يستطيع فعل شيء حتى يختار كلمة مروره: diwan-cli operators password</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>الدور</translation>
    </message>
    <message>
        <source>The recovery code can set any operator&apos;s password, once. It is shown only now: print it, and lock it away.</source>
        <translation>يمكن برمز الاستعادة تعيين كلمة مرور أي مشغّل، مرة واحدة. ولن يُعرض إلا الآن: اطبعه واحفظه في مكان مقفل.</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>رمز الاستعادة</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>كلمة المرور</translation>
    </message>
    <message>
        <source>Their temporary password: </source>
        <translation>كلمة مروره المؤقتة: </translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>أُزيل</translation>
    </message>
    <message>
        <source>New password: </source>
        <translation>كلمة المرور الجديدة: </translation>
    </message>
    <message>
        <source>The password is set.</source>
        <translation>تم تعيين كلمة المرور.</translation>
    </message>
    <message>
        <source>Recovery code: </source>
        <translation>رمز الاستعادة: </translation>
    </message>
    <message>
        <source>The password is set, and the old code no longer works.</source>
        <translation>تم تعيين كلمة المرور، ولم يعد الرمز القديم صالحًا.</translation>
    </message>
    <message>
        <source>This code replaces the old one once another operator has approved request %1.</source>
        <translation>يحل هذا الرمز محل القديم بعد أن يعتمد مشغّل آخر الطلب %1.</translation>
    </message>
    <message>
        <source>The operator&apos;s name</source>
        <translation>اسم المشغّل</translation>
    </message>
    <message>
        <source>administrator, operator, approver or auditor</source>
        <translation>administrator أو operator أو approver أو auditor</translation>
    </message>
    <message>
        <source>Who works in the book, with their roles and passwords</source>
        <translation>من يعملون في الدفتر، بأدوارهم وكلمات مرورهم</translation>
    </message>
    <message>
        <source>List them</source>
        <translation>سردهم</translation>
    </message>
    <message>
        <source>Add one, with a temporary password from the terminal or DIWAN_NEW_PASSWORD</source>
        <translation>إضافة مشغّل، بكلمة مرور مؤقتة من الطرفية أو DIWAN_NEW_PASSWORD</translation>
    </message>
    <message>
        <source>Give one another role</source>
        <translation>منح مشغّل دورًا آخر</translation>
    </message>
    <message>
        <source>Give one a new temporary password</source>
        <translation>منح مشغّل كلمة مرور مؤقتة جديدة</translation>
    </message>
    <message>
        <source>Take away one&apos;s access; the audit log keeps their name</source>
        <translation>سحب صلاحية مشغّل؛ ويبقى اسمه في سجل التدقيق</translation>
    </message>
    <message>
        <source>Set your own password, from the terminal or DIWAN_NEW_PASSWORD</source>
        <translation>تعيين كلمة مرورك، من الطرفية أو DIWAN_NEW_PASSWORD</translation>
    </message>
    <message>
        <source>Set the password of --operator with the recovery code, from the terminal or DIWAN_RECOVERY_CODE</source>
        <translation>تعيين كلمة مرور --operator برمز الاستعادة، من الطرفية أو DIWAN_RECOVERY_CODE</translation>
    </message>
    <message>
        <source>Replace the recovery code</source>
        <translation>استبدال رمز الاستعادة</translation>
    </message>
    <message>
        <source>Pending total</source>
        <translation>إجمالي قيد المعالجة</translation>
    </message>
    <message>
        <source>In suspense</source>
        <translation>في الحساب المعلّق</translation>
    </message>
    <message>
        <source>Suspense total</source>
        <translation>إجمالي المعلّق</translation>
    </message>
    <message>
        <source>Key at the gateway</source>
        <translation>المفتاح لدى البوابة</translation>
    </message>
    <message>
        <source>Charges</source>
        <translation>عمليات الخصم</translation>
    </message>
    <message>
        <source>made or not-made</source>
        <translation>made أو not-made</translation>
    </message>
    <message>
        <source>The gateway&apos;s id of a payment that was made</source>
        <translation>معرّف الدفعة المنفذة لدى البوابة</translation>
    </message>
    <message>
        <source>Look after card payments</source>
        <translation>متابعة دفعات البطاقات</translation>
    </message>
    <message>
        <source>Ask the gateway about pending payments, and show what is left</source>
        <translation>سؤال البوابة عن الدفعات قيد المعالجة، وعرض ما بقي</translation>
    </message>
    <message>
        <source>List the payments that are pending or in suspense</source>
        <translation>سرد الدفعات التي قيد المعالجة أو في الحساب المعلّق</translation>
    </message>
    <message>
        <source>Settle a pending payment from the gateway&apos;s own records</source>
        <translation>حسم حالة دفعة قيد المعالجة من سجلات البوابة نفسها</translation>
    </message>
    <message>
        <source>Refund money in suspense to its card</source>
        <translation>ردّ مبلغ في الحساب المعلّق إلى بطاقته</translation>
    </message>
    <message>
        <source>Look inside a sandbox&apos;s simulated services</source>
        <translation>الاطلاع على خدمات المحاكاة في بيئة الاختبار</translation>
    </message>
    <message>
        <source>Show what the simulated gateway took</source>
        <translation>عرض ما حصّلته بوابة المحاكاة</translation>
    </message>
    <message>
        <source>Also save it as a PDF, to print</source>
        <translation>حفظه أيضًا بصيغة PDF، للطباعة</translation>
    </message>
    <message>
        <source>Closed up to</source>
        <translation>مقفل حتى</translation>
    </message>
    <message>
        <source>Entries made</source>
        <translation>القيود المنشأة</translation>
    </message>
    <message>
        <source>No period has been closed.</source>
        <translation>لم تُقفل أي فترة.</translation>
    </message>
    <message>
        <source>Close accounting periods</source>
        <translation>إقفال الفترات المحاسبية</translation>
    </message>
    <message>
        <source>Refuse, for good, all postings up to a day that is over</source>
        <translation>منع كل ترحيل نهائيًا حتى يوم انقضى</translation>
    </message>
    <message>
        <source>The period&apos;s last day</source>
        <translation>آخر أيام الفترة</translation>
    </message>
    <message>
        <source>List the closed periods</source>
        <translation>سرد الفترات المقفلة</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>السياسة</translation>
    </message>
    <message>
        <source>It takes</source>
        <translation>ما تأخذه</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>المفتاح</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>المعنى</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>سارية</translation>
    </message>
    <message>
        <source>Write it as KEY=VALUE.</source>
        <translation>اكتبه بالصيغة KEY=VALUE.</translation>
    </message>
    <message>
        <source>The policy&apos;s name</source>
        <translation>اسم السياسة</translation>
    </message>
    <message>
        <source>List, edit and choose zakat policies</source>
        <translation>سرد سياسات الزكاة وتعديلها واختيارها</translation>
    </message>
    <message>
        <source>List them, each by what it does</source>
        <translation>سردها، مع ما تقضي به كل منها</translation>
    </message>
    <message>
        <source>Earlier versions too</source>
        <translation>والإصدارات السابقة أيضًا</translation>
    </message>
    <message>
        <source>Show every key of one</source>
        <translation>عرض كل مفاتيح سياسة</translation>
    </message>
    <message>
        <source>NAME, NAME@VERSION or a JSON file; the one in force by default</source>
        <translation>NAME أو NAME@VERSION أو ملف JSON؛ السارية افتراضيًا</translation>
    </message>
    <message>
        <source>Save a new policy, or the next version of one</source>
        <translation>حفظ سياسة جديدة، أو الإصدار التالي من سياسة</translation>
    </message>
    <message>
        <source>The policy or JSON file to start from; its own latest version by default</source>
        <translation>السياسة أو ملف JSON المراد البدء منه؛ أحدث إصدار لها افتراضيًا</translation>
    </message>
    <message>
        <source>A key to change; with no value, it has its default</source>
        <translation>مفتاح لتغييره؛ ودون قيمة يأخذ قيمته الافتراضية</translation>
    </message>
    <message>
        <source>Put one in force</source>
        <translation>العمل بسياسة</translation>
    </message>
    <message>
        <source>Over 30 days late</source>
        <translation>تأخر فوق 30 يومًا</translation>
    </message>
    <message>
        <source>Over 90 days late</source>
        <translation>تأخر فوق 90 يومًا</translation>
    </message>
    <message>
        <source>Contracts</source>
        <translation>العقود</translation>
    </message>
    <message>
        <source>Deferred profit</source>
        <translation>الأرباح المؤجلة</translation>
    </message>
    <message>
        <source>Customers&apos; credit</source>
        <translation>أرصدة العملاء الدائنة</translation>
    </message>
    <message>
        <source>Refunded, and owed back</source>
        <translation>مسترَد ومطلوب ردّه</translation>
    </message>
    <message>
        <source>Deposits held</source>
        <translation>هوامش الجدية المحفوظة</translation>
    </message>
    <message>
        <source>Instalments</source>
        <translation>الأقساط</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>المتوقع</translation>
    </message>
    <message>
        <source>Customers reminded</source>
        <translation>العملاء الذين ذُكّروا</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>Profit earned</source>
        <translation>الربح المحقق</translation>
    </message>
    <message>
        <source>Journal entries made</source>
        <translation>قيود اليومية المنشأة</translation>
    </message>
    <message>
        <source>Earned</source>
        <translation>المحقق</translation>
    </message>
    <message>
        <source>Such as promised, active, settled or written-off</source>
        <translation>مثل promised أو active أو settled أو written-off</translation>
    </message>
    <message>
        <source>under-way, arrears, at-risk-30, at-risk-90, hardship, credit, card-stopped or charity</source>
        <translation>under-way أو arrears أو at-risk-30 أو at-risk-90 أو hardship أو credit أو card-stopped أو charity</translation>
    </message>
    <message>
        <source>current, 1-30, 31-60, 61-90, 91-180 or over-180</source>
        <translation>current أو 1-30 أو 31-60 أو 61-90 أو 91-180 أو over-180</translation>
    </message>
    <message>
        <source>Those with an instalment to come in this month</source>
        <translation>التي لها قسط قادم في هذا الشهر</translation>
    </message>
    <message>
        <source>Those in this currency</source>
        <translation>التي بهذه العملة</translation>
    </message>
    <message>
        <source>Part of a number, a customer or an asset</source>
        <translation>جزء من رقم أو اسم عميل أو أصل</translation>
    </message>
    <message>
        <source>List contracts as they stand today</source>
        <translation>سرد العقود بحالتها اليوم</translation>
    </message>
    <message>
        <source>Show what is outstanding, at risk and expected</source>
        <translation>عرض المتبقي والمعرّض للخطر والمتوقع</translation>
    </message>
    <message>
        <source>Charge each saved card what is due by today</source>
        <translation>خصم المستحق حتى اليوم من كل بطاقة محفوظة</translation>
    </message>
    <message>
        <source>Remind customers of instalments that are near or overdue</source>
        <translation>تذكير العملاء بالأقساط القريبة أو المتأخرة</translation>
    </message>
    <message>
        <source>Close business days</source>
        <translation>إقفال أيام العمل</translation>
    </message>
    <message>
        <source>Earn profit up to a day, and keep its ageing</source>
        <translation>إثبات الربح حتى يوم ما، وحفظ أعمار ديونه</translation>
    </message>
    <message>
        <source>List the closed days, the latest first</source>
        <translation>سرد الأيام المقفلة، الأحدث أولًا</translation>
    </message>
    <message>
        <source>List the contracts behind a journal entry of earned profit</source>
        <translation>سرد العقود التي وراء قيد ربح محقق</translation>
    </message>
    <message>
        <source>The earning&apos;s number, which the journal gives</source>
        <translation>رقم إثبات الربح، كما تذكره اليومية</translation>
    </message>
    <message>
        <source>Metal</source>
        <translation>المعدن</translation>
    </message>
    <message>
        <source>Per</source>
        <translation>لكل</translation>
    </message>
    <message>
        <source>Check it</source>
        <translation>تحقق منه</translation>
    </message>
    <message>
        <source>%1 The last known price still applies.</source>
        <translation>%1 يبقى آخر سعر معروف ساريًا.</translation>
    </message>
    <message>
        <source>Days old</source>
        <translation>العمر بالأيام</translation>
    </message>
    <message>
        <source>gram or troy-ounce</source>
        <translation>gram أو troy-ounce</translation>
    </message>
    <message>
        <source>gold or silver</source>
        <translation>gold أو silver</translation>
    </message>
    <message>
        <source>Put gold and silver prices in the book</source>
        <translation>إدخال أسعار الذهب والفضة في الدفتر</translation>
    </message>
    <message>
        <source>Set one day&apos;s price</source>
        <translation>تحديد سعر يوم واحد</translation>
    </message>
    <message>
        <source>With all its decimals</source>
        <translation>بكل منازله العشرية</translation>
    </message>
    <message>
        <source>The book&apos;s by default</source>
        <translation>عملة الدفتر افتراضيًا</translation>
    </message>
    <message>
        <source>Import a file of dates and prices</source>
        <translation>استيراد ملف تواريخ وأسعار</translation>
    </message>
    <message>
        <source>Ask the price feed for today&apos;s prices in each currency in use</source>
        <translation>سؤال خدمة الأسعار عن أسعار اليوم بكل عملة مستخدمة</translation>
    </message>
    <message>
        <source>By default gold, and silver where the book uses it</source>
        <translation>افتراضيًا الذهب، والفضة حيث يستخدمها الدفتر</translation>
    </message>
    <message>
        <source>List one metal&apos;s prices, the newest first, with any that are implausible</source>
        <translation>سرد أسعار معدن، الأحدث أولًا، مع بيان غير المعقول منها</translation>
    </message>
    <message>
        <source>gold (the default) or silver</source>
        <translation>gold (الافتراضي) أو silver</translation>
    </message>
    <message>
        <source>The book&apos;s file or postgresql:// address; DIWAN_BOOK by default</source>
        <translation>ملف الدفتر أو عنوانه postgresql://؛ DIWAN_BOOK افتراضيًا</translation>
    </message>
    <message>
        <source>Print one JSON object</source>
        <translation>طباعة كائن JSON واحد</translation>
    </message>
    <message>
        <source>Who is acting; DIWAN_OPERATOR, or the book&apos;s only operator</source>
        <translation>القائم بالعمل؛ DIWAN_OPERATOR، أو مشغّل الدفتر الوحيد</translation>
    </message>
    <message>
        <source>Diwan&apos;s command line: zakat, donations and murabaha contracts</source>
        <translation>سطر أوامر ديوان: الزكاة والتبرعات وعقود المرابحة</translation>
    </message>
    <message>
        <source>This was given with an empty value.</source>
        <translation>ورد هذا بقيمة فارغة.</translation>
    </message>
    <message>
        <source>A command is missing. Give one of: %1.</source>
        <translation>ينقص أمر. أدخل واحدًا من: %1.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>الخدمة</translation>
    </message>
    <message>
        <source>Provider</source>
        <translation>المزوّد</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>العنوان</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>المرسل</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>الأمان</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>الشهادات</translation>
    </message>
    <message>
        <source>Secret</source>
        <translation>السر</translation>
    </message>
    <message>
        <source>This book is a sandbox: all four services are simulated.</source>
        <translation>هذا الدفتر بيئة اختبار: الخدمات الأربع كلها محاكاة.</translation>
    </message>
    <message>
        <source>Secret: </source>
        <translation>السر: </translation>
    </message>
    <message>
        <source>No secret was given on standard input.</source>
        <translation>لم يرد أي سر على الدخل القياسي.</translation>
    </message>
    <message>
        <source>This computer has no secret for it yet. Run this again with --ask-secret, or set %1.</source>
        <translation>لا يوجد سر لها على هذا الحاسوب بعد. أعد تشغيل الأمر مع --ask-secret، أو اضبط %1.</translation>
    </message>
    <message>
        <source>gateway, mail, sms or price_feed</source>
        <translation>gateway أو mail أو sms أو price_feed</translation>
    </message>
    <message>
        <source>stripe, smtp, twilio, lbma or metals-dev</source>
        <translation>stripe أو smtp أو twilio أو lbma أو metals-dev</translation>
    </message>
    <message>
        <source>The provider&apos;s own by default; for mail, HOST or HOST:PORT</source>
        <translation>عنوان المزوّد نفسه افتراضيًا؛ وللبريد HOST أو HOST:PORT</translation>
    </message>
    <message>
        <source>The mail&apos;s user name, or Twilio&apos;s account SID</source>
        <translation>اسم مستخدم البريد، أو SID حساب Twilio</translation>
    </message>
    <message>
        <source>The address or the number that messages come from</source>
        <translation>العنوان أو الرقم الذي تصدر منه الرسائل</translation>
    </message>
    <message>
        <source>For mail: starttls (the default), tls, or none on this computer</source>
        <translation>للبريد: starttls (الافتراضي) أو tls، أو none على هذا الحاسوب</translation>
    </message>
    <message>
        <source>Those to trust, in place of the system&apos;s</source>
        <translation>الشهادات الموثوقة، بدلًا من شهادات النظام</translation>
    </message>
    <message>
        <source>Read the key or password from standard input, and keep it in the keychain</source>
        <translation>قراءة المفتاح أو كلمة المرور من الدخل القياسي، والحفظ في مخزن المفاتيح</translation>
    </message>
    <message>
        <source>Set up the card gateway, mail, SMS and the price feed</source>
        <translation>تهيئة بوابة البطاقات والبريد والرسائل النصية وخدمة الأسعار</translation>
    </message>
    <message>
        <source>Show what is set up</source>
        <translation>عرض ما تمت تهيئته</translation>
    </message>
    <message>
        <source>Use a provider for its service</source>
        <translation>استخدام مزوّد لخدمته</translation>
    </message>
    <message>
        <source>Try a service, moving no money</source>
        <translation>تجربة خدمة، دون تحريك أموال</translation>
    </message>
    <message>
        <source>Who gets a test e-mail or SMS</source>
        <translation>من يستلم بريد الاختبار أو رسالته النصية</translation>
    </message>
    <message>
        <source>Turn a service off, and forget its secret</source>
        <translation>تعطيل خدمة، وحذف سرها</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>نسخة مكررة</translation>
    </message>
    <message>
        <source>Usual language</source>
        <translation>اللغة المعتادة</translation>
    </message>
    <message>
        <source>Words in</source>
        <translation>لغة الصياغة</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>الشعار</translation>
    </message>
    <message>
        <source>A receipt number, or a donation&apos;s key</source>
        <translation>رقم إيصال، أو مفتاح تبرع</translation>
    </message>
    <message>
        <source>The PDF to write</source>
        <translation>ملف PDF المراد كتابته</translation>
    </message>
    <message>
        <source>For those who have no language of their own</source>
        <translation>لمن لم تُحدد لهم لغة</translation>
    </message>
    <message>
        <source>The language of these words; the usual one by default</source>
        <translation>لغة هذه الصياغة؛ المعتادة افتراضيًا</translation>
    </message>
    <message>
        <source>A PNG or a JPEG</source>
        <translation>ملف PNG أو JPEG</translation>
    </message>
    <message>
        <source>Go back to the usual words for a part, or to no logo</source>
        <translation>العودة إلى الصياغة المعتادة لجزء، أو إزالة الشعار</translation>
    </message>
    <message>
        <source>Print and send receipts, and change their wording</source>
        <translation>طباعة الإيصالات وإرسالها، وتغيير صياغتها</translation>
    </message>
    <message>
        <source>Save a receipt; any after the first is marked as a duplicate</source>
        <translation>حفظ إيصال؛ وكل نسخة بعد الأولى توسم بأنها مكررة</translation>
    </message>
    <message>
        <source>E-mail a receipt to its donor</source>
        <translation>إرسال إيصال بالبريد إلى متبرعه</translation>
    </message>
    <message>
        <source>Save a preview, which uses nothing up</source>
        <translation>حفظ معاينة، ولا تُحتسب إصدارًا</translation>
    </message>
    <message>
        <source>Of this gift, in place of a made-up one</source>
        <translation>لهذا التبرع، بدلًا من تبرع وهمي</translation>
    </message>
    <message>
        <source>Show or change the letterhead and the words</source>
        <translation>عرض الترويسة والصياغة أو تغييرهما</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>الرقم</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>المصرف</translation>
    </message>
    <message>
        <source>About</source>
        <translation>نبذة</translation>
    </message>
    <message>
        <source>Eligible</source>
        <translation>مستحق</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>المستلَم</translation>
    </message>
    <message>
        <source>#</source>
        <translation>#</translation>
    </message>
    <message>
        <source>Their usual class, such as fuqara</source>
        <translation>مصرفه المعتاد، مثل fuqara</translation>
    </message>
    <message>
        <source>Their e-mail address</source>
        <translation>بريده الإلكتروني</translation>
    </message>
    <message>
        <source>Their phone number</source>
        <translation>رقم هاتفه</translation>
    </message>
    <message>
        <source>Why they are eligible</source>
        <translation>سبب استحقاقه</translation>
    </message>
    <message>
        <source>A person or a body</source>
        <translation>شخص أو جهة</translation>
    </message>
    <message>
        <source>Their name, or #NUMBER</source>
        <translation>اسمه، أو #NUMBER</translation>
    </message>
    <message>
        <source>A new name</source>
        <translation>اسم جديد</translation>
    </message>
    <message>
        <source>Whether they may be paid</source>
        <translation>هل يجوز الصرف له</translation>
    </message>
    <message>
        <source>Keep the register of those to whom zakat is paid</source>
        <translation>إدارة سجل من تُصرف لهم الزكاة</translation>
    </message>
    <message>
        <source>Add a recipient</source>
        <translation>إضافة مستفيد</translation>
    </message>
    <message>
        <source>Change a recipient, or end their eligibility</source>
        <translation>تعديل مستفيد، أو إنهاء استحقاقه</translation>
    </message>
    <message>
        <source>List recipients, with what each has received</source>
        <translation>سرد المستفيدين، مع ما استلمه كل منهم</translation>
    </message>
    <message>
        <source>Part of a name or a note</source>
        <translation>جزء من اسم أو ملاحظة</translation>
    </message>
    <message>
        <source>Recurring gift</source>
        <translation>التبرع الدوري</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>كل</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>الاستحقاق التالي</translation>
    </message>
    <message>
        <source>Collected</source>
        <translation>المحصَّل</translation>
    </message>
    <message>
        <source>The card was declined again. No money was taken.</source>
        <translation>رُفضت البطاقة مجددًا. لم يُخصم أي مبلغ.</translation>
    </message>
    <message>
        <source>Charges that did not reach the gateway, and are still due: %1.</source>
        <translation>عمليات الخصم التي لم تصل إلى البوابة وما زالت مستحقة: %1.</translation>
    </message>
    <message>
        <source>Declined</source>
        <translation>مرفوض</translation>
    </message>
    <message>
        <source>The recurring gift&apos;s number</source>
        <translation>رقم التبرع الدوري</translation>
    </message>
    <message>
        <source>The donor&apos;s name</source>
        <translation>اسم المتبرع</translation>
    </message>
    <message>
        <source>Of each gift</source>
        <translation>مبلغ كل تبرع</translation>
    </message>
    <message>
        <source>week, month (the default), quarter or year</source>
        <translation>week أو month (الافتراضي) أو quarter أو year</translation>
    </message>
    <message>
        <source>Until it is cancelled by default</source>
        <translation>حتى يُلغى افتراضيًا</translation>
    </message>
    <message>
        <source>Set up and collect recurring gifts</source>
        <translation>إنشاء التبرعات الدورية وتحصيلها</translation>
    </message>
    <message>
        <source>Set up a recurring gift by card</source>
        <translation>إنشاء تبرع دوري بالبطاقة</translation>
    </message>
    <message>
        <source>List recurring gifts</source>
        <translation>سرد التبرعات الدورية</translation>
    </message>
    <message>
        <source>Only those that wait for an operator</source>
        <translation>التي تنتظر مشغّلًا فقط</translation>
    </message>
    <message>
        <source>Charge every date that is due, missed ones too</source>
        <translation>الخصم عن كل موعد مستحق، والفائت أيضًا</translation>
    </message>
    <message>
        <source>Charge a declined gift again, to the same card or a new one</source>
        <translation>إعادة خصم تبرع مرفوض، من البطاقة نفسها أو من بطاقة جديدة</translation>
    </message>
    <message>
        <source>Pass over the next date</source>
        <translation>تخطي الموعد التالي</translation>
    </message>
    <message>
        <source>Collect no more</source>
        <translation>إيقاف التحصيل نهائيًا</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>نعم</translation>
    </message>
    <message>
        <source>no</source>
        <translation>لا</translation>
    </message>
    <message>
        <source>With these options the command has no table to export.</source>
        <translation>ليس للأمر بهذه الخيارات جدول يُصدَّر.</translation>
    </message>
    <message>
        <source>There is nothing to list.</source>
        <translation>لا شيء لسرده.</translation>
    </message>
    <message>
        <source>Last run</source>
        <translation>آخر تشغيل</translation>
    </message>
    <message>
        <source>Next run</source>
        <translation>التشغيل التالي</translation>
    </message>
    <message>
        <source>No schedule is due.</source>
        <translation>لم يحن موعد أي عمل مجدول.</translation>
    </message>
    <message>
        <source>See and run the work that repeats by itself</source>
        <translation>عرض الأعمال التي تتكرر تلقائيًا وتشغيلها</translation>
    </message>
    <message>
        <source>List the schedules, with their last and next run</source>
        <translation>سرد الأعمال المجدولة، مع آخر تشغيل والتشغيل التالي</translation>
    </message>
    <message>
        <source>Run the schedules that are due, as an open console does</source>
        <translation>تشغيل الأعمال المجدولة التي حان موعدها، كما تفعل الواجهة المفتوحة</translation>
    </message>
    <message>
        <source>Only this one, due or not</source>
        <translation>هذا فقط، حان موعده أم لا</translation>
    </message>
    <message>
        <source>Give the new password at the terminal, or in DIWAN_NEW_PASSWORD.</source>
        <translation>أدخل كلمة المرور الجديدة في الطرفية، أو في DIWAN_NEW_PASSWORD.</translation>
    </message>
    <message>
        <source>Once more: </source>
        <translation>مرة أخرى: </translation>
    </message>
    <message>
        <source>The two passwords differ, and nothing was changed.</source>
        <translation>كلمتا المرور مختلفتان، ولم يتغير شيء.</translation>
    </message>
    <message>
        <source>Password for %1: </source>
        <translation>كلمة مرور %1: </translation>
    </message>
    <message>
        <source>Give it at the terminal, in PGPASSWORD or ~/.pgpass, or keep it in the keychain with: diwan-cli book password</source>
        <translation>أدخلها في الطرفية، أو في PGPASSWORD أو ~/.pgpass، أو احفظها في مخزن المفاتيح بالأمر: diwan-cli book password</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>متحققة</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>القاعدة</translation>
    </message>
    <message>
        <source>Evidence</source>
        <translation>الدليل</translation>
    </message>
    <message>
        <source>All %1 rules hold.</source>
        <translation>كل القواعد متحققة، وعددها %1.</translation>
    </message>
    <message>
        <source>These rules do not hold:</source>
        <translation>هذه القواعد غير متحققة:</translation>
    </message>
    <message>
        <source>Check the executors, threads and caches against the rules of concurrency</source>
        <translation>فحص المنفّذات والخيوط والذواكر المؤقتة وفق قواعد التزامن</translation>
    </message>
    <message>
        <source>Serving %1. Ctrl+C stops.</source>
        <translation>جارٍ تشغيل الخدمة على %1. للإيقاف اضغط Ctrl+C.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>تم الإيقاف.</translation>
    </message>
    <message>
        <source>This token is now in the keychain, for each process that starts from now on. Give it to your monitoring.</source>
        <translation>رمز الوصول هذا الآن في مخزن المفاتيح، لكل عملية تبدأ من الآن. زوّد به نظام المراقبة لديك.</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>رمز الوصول</translation>
    </message>
    <message>
        <source>Run the schedules, alerts and endpoints, and share large runs, until stopped</source>
        <translation>تشغيل الأعمال المجدولة والتنبيهات ونقاط الوصول، والمشاركة في الدورات الكبيرة، حتى الإيقاف</translation>
    </message>
    <message>
        <source>The secret of the monitoring endpoints</source>
        <translation>سر نقاط وصول المراقبة</translation>
    </message>
    <message>
        <source>Make a new one, keep it in the system&apos;s keychain, and print it once</source>
        <translation>إنشاء رمز جديد، وحفظه في مخزن مفاتيح النظام، وطباعته مرة واحدة</translation>
    </message>
    <message>
        <source>This book is a file, and has no server.</source>
        <translation>هذا الدفتر ملف، وليس له خادم.</translation>
    </message>
    <message>
        <source>The password is no longer in the keychain.</source>
        <translation>لم تعد كلمة المرور في مخزن المفاتيح.</translation>
    </message>
    <message>
        <source>Give the server&apos;s password at the terminal, or in PGPASSWORD.</source>
        <translation>أدخل كلمة مرور الخادم في الطرفية، أو في PGPASSWORD.</translation>
    </message>
    <message>
        <source>The server accepts the password. It is now in the keychain.</source>
        <translation>قبِل الخادم كلمة المرور. وهي الآن في مخزن المفاتيح.</translation>
    </message>
    <message>
        <source>This book is a file. Only a book on a server lists its desks.</source>
        <translation>هذا الدفتر ملف. ولا يسرد محطاته إلا دفتر على خادم.</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>الحاسوب</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>العملية</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>منذ</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>السلامة</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>المهام</translation>
    </message>
    <message>
        <source>Move a book to or from a PostgreSQL server</source>
        <translation>نقل دفتر إلى خادم PostgreSQL أو منه</translation>
    </message>
    <message>
        <source>Copy a book to a server or to a file, and check the copy</source>
        <translation>نسخ دفتر إلى خادم أو ملف، وفحص النسخة</translation>
    </message>
    <message>
        <source>The book&apos;s file or postgresql:// address</source>
        <translation>ملف الدفتر أو عنوانه postgresql://</translation>
    </message>
    <message>
        <source>A new file, or the address of an empty database</source>
        <translation>ملف جديد، أو عنوان قاعدة بيانات فارغة</translation>
    </message>
    <message>
        <source>Keep the password of the book&apos;s server in the keychain</source>
        <translation>حفظ كلمة مرور خادم الدفتر في مخزن المفاتيح</translation>
    </message>
    <message>
        <source>Remove it instead</source>
        <translation>إزالتها بدلًا من ذلك</translation>
    </message>
    <message>
        <source>List who has a shared book open, with each one&apos;s health</source>
        <translation>سرد المحطات التي تفتح دفترًا مشتركًا، مع سلامة كل منها</translation>
    </message>
    <message>
        <source>Save the table as .csv or .xlsx, and do not print it</source>
        <translation>حفظ الجدول بصيغة .csv أو .xlsx، دون طباعته</translation>
    </message>
    <message>
        <source>No dump or crash is kept beside this book.</source>
        <translation>لا لقطة ولا انهيار محفوظ بجانب هذا الدفتر.</translation>
    </message>
    <message>
        <source>It must be one of: %1.</source>
        <translation>يجب أن تكون القيمة إحدى هذه: %1.</translation>
    </message>
    <message>
        <source>Blocked</source>
        <translation>محتجز</translation>
    </message>
    <message>
        <source>As threads list gives it, or latest</source>
        <translation>كما يعرضه الأمر threads list، أو latest</translation>
    </message>
    <message>
        <source>Only threads and tasks with this in their name, trace or stack</source>
        <translation>فقط الخيوط والإجراءات التي في اسمها أو تتبّعها أو مكدسها هذا النص</translation>
    </message>
    <message>
        <source>running, blocked, queued, waiting, idle or silent</source>
        <translation>running أو blocked أو queued أو waiting أو idle أو silent</translation>
    </message>
    <message>
        <source>Only those of one executor</source>
        <translation>ما يخص منفّذًا واحدًا فقط</translation>
    </message>
    <message>
        <source>Show each call inside Qt and the system</source>
        <translation>عرض كل استدعاء داخل Qt والنظام</translation>
    </message>
    <message>
        <source>Another dump from the same run of Diwan</source>
        <translation>لقطة أخرى من تشغيل ديوان نفسه</translation>
    </message>
    <message>
        <source>The text file to write</source>
        <translation>الملف النصي المراد كتابته</translation>
    </message>
    <message>
        <source>Read the thread dumps and crashes that are kept</source>
        <translation>قراءة لقطات الخيوط والانهيارات المحفوظة</translation>
    </message>
    <message>
        <source>List them, the newest first</source>
        <translation>سردها، الأحدث أولًا</translation>
    </message>
    <message>
        <source>Show one</source>
        <translation>عرض إحداها</translation>
    </message>
    <message>
        <source>Show what has not moved between two dumps</source>
        <translation>عرض ما لم يتقدم بين لقطتين</translation>
    </message>
    <message>
        <source>Save the whole of one as text</source>
        <translation>حفظ إحداها كاملة نصًا</translation>
    </message>
    <message>
        <source>Give --slow or --failed, not both.</source>
        <translation>استخدم --slow أو --failed، لا كليهما.</translation>
    </message>
    <message>
        <source>These are the newest %1 of %2. --limit gives more.</source>
        <translation>هذه أحدث %1 من %2. والخيار --limit يعرض المزيد.</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>الاستدعاء</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>المدة</translation>
    </message>
    <message>
        <source>Answered in</source>
        <translation>زمن الرد</translation>
    </message>
    <message>
        <source>0 to %1</source>
        <translation>0 إلى %1</translation>
    </message>
    <message>
        <source>After</source>
        <translation>بعد</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>المستوى</translation>
    </message>
    <message>
        <source>Log line</source>
        <translation>سطر السجل</translation>
    </message>
    <message>
        <source>It made more records than are listed here. --receipt shows any one donation.</source>
        <translation>أنشأ سجلات أكثر من المسرود هنا. والخيار --receipt يعرض أي تبرع منها.</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>طريقة الدفع</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>مدين</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>دائن</translation>
    </message>
    <message>
        <source>Its other traces</source>
        <translation>تتبّعاته الأخرى</translation>
    </message>
    <message>
        <source>Name one of a trace&apos;s ID, --receipt and --contract.</source>
        <translation>حدد واحدًا من: معرّف التتبّع (ID)، أو --receipt، أو --contract.</translation>
    </message>
    <message>
        <source>No trace %1 is kept, and the audit log has none. %2</source>
        <translation>التتبّع %1 غير محفوظ، وليس في سجل التدقيق. %2</translation>
    </message>
    <message>
        <source>The steps of this trace are not kept.</source>
        <translation>خطوات هذا التتبّع غير محفوظة.</translation>
    </message>
    <message>
        <source>This is what the book recorded.</source>
        <translation>هذا ما سجله الدفتر.</translation>
    </message>
    <message>
        <source>See where the time of a call went</source>
        <translation>معرفة ما صُرف فيه وقت استدعاء</translation>
    </message>
    <message>
        <source>List the traces that are kept, the newest first</source>
        <translation>سرد التتبّعات المحفوظة، الأحدث أولًا</translation>
    </message>
    <message>
        <source>Only those that took %1 seconds or more</source>
        <translation>التي استغرقت %1 ث أو أكثر فقط</translation>
    </message>
    <message>
        <source>Only those that failed, wholly or in part</source>
        <translation>التي فشلت كليًا أو جزئيًا فقط</translation>
    </message>
    <message>
        <source>List at most this many; 50 by default</source>
        <translation>أقصى عدد يُسرد؛ 50 افتراضيًا</translation>
    </message>
    <message>
        <source>Show a trace&apos;s steps and log lines, with what it left in the book</source>
        <translation>عرض خطوات تتبّع وأسطر سجله، مع ما تركه في الدفتر</translation>
    </message>
    <message>
        <source>The trace, as the audit log names it</source>
        <translation>التتبّع، كما يسمّيه سجل التدقيق</translation>
    </message>
    <message>
        <source>The trace of this donation</source>
        <translation>تتبّع هذا التبرع</translation>
    </message>
    <message>
        <source>The latest trace of this contract</source>
        <translation>أحدث تتبّع لهذا العقد</translation>
    </message>
    <message>
        <source>Nisab</source>
        <translation>النصاب</translation>
    </message>
    <message>
        <source>Wealth</source>
        <translation>المال</translation>
    </message>
    <message>
        <source>Zakat due</source>
        <translation>الزكاة الواجبة</translation>
    </message>
    <message>
        <source>Of which fitr</source>
        <translation>منها زكاة الفطر</translation>
    </message>
    <message>
        <source>In kind</source>
        <translation>عينًا</translation>
    </message>
    <message>
        <source>Work out one payer&apos;s zakat from a worksheet; it needs no book</source>
        <translation>حساب زكاة مزكٍّ واحد من ورقة عمل؛ لا يحتاج إلى دفتر</translation>
    </message>
    <message>
        <source>The worksheet, in JSON</source>
        <translation>ورقة العمل، بصيغة JSON</translation>
    </message>
    <message>
        <source>A name or a JSON file, in place of the worksheet&apos;s own</source>
        <translation>اسم أو ملف JSON، بدلًا من سياسة ورقة العمل</translation>
    </message>
    <message>
        <source>Another policy to set beside it</source>
        <translation>سياسة أخرى للمقارنة</translation>
    </message>
    <message>
        <source>Price of</source>
        <translation>تاريخ السعر</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>الدورة</translation>
    </message>
    <message>
        <source>The policy %1 has no hawl, and so no anniversaries.</source>
        <translation>السياسة %1 لا تشترط الحول، فلا مواعيد لتمامه.</translation>
    </message>
    <message>
        <source>Coming up</source>
        <translation>القادم</translation>
    </message>
    <message>
        <source>Passed, and not yet approved</source>
        <translation>تم حوله ولم يُعتمد بعد</translation>
    </message>
    <message>
        <source>Left out for want of a price</source>
        <translation>مستبعد لعدم وجود سعر</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>Assess, approve, collect and pay out zakat</source>
        <translation>تقدير الزكاة واعتمادها وتحصيلها وصرفها</translation>
    </message>
    <message>
        <source>Show the nisab at the book&apos;s price</source>
        <translation>عرض النصاب بسعر الدفتر</translation>
    </message>
    <message>
        <source>Assess one account, pooled with its holder&apos;s others, and show the working</source>
        <translation>تقدير زكاة حساب، مضمومًا إلى بقية حسابات مالكه، وعرض طريقة الحساب</translation>
    </message>
    <message>
        <source>Work a holder&apos;s result out again, as its run saw the book</source>
        <translation>إعادة حساب نتيجة مالك، بحالة الدفتر وقت دورتها</translation>
    </message>
    <message>
        <source>The latest by default</source>
        <translation>الأحدث افتراضيًا</translation>
    </message>
    <message>
        <source>List the holders whose year ends soon</source>
        <translation>سرد المُلّاك الذين يقترب تمام حولهم</translation>
    </message>
    <message>
        <source>How far ahead; 30 by default</source>
        <translation>المدة القادمة؛ 30 افتراضيًا</translation>
    </message>
    <message>
        <source>Paid in advance</source>
        <translation>المدفوع تعجيلًا</translation>
    </message>
    <message>
        <source>From no holder</source>
        <translation>دون مالك محدد</translation>
    </message>
    <message>
        <source>This holder owes in %1. Give --currency.</source>
        <translation>على هذا المالك زكاة بالعملات %1. استخدم --currency.</translation>
    </message>
    <message>
        <source>Warning: this holder has now paid more than they owe.</source>
        <translation>تحذير: دفع هذا المالك الآن أكثر مما عليه.</translation>
    </message>
    <message>
        <source>Pays for</source>
        <translation>مدفوع عن</translation>
    </message>
    <message>
        <source>Of a gift to the zakat fund</source>
        <translation>إيصال تبرع لصندوق الزكاة</translation>
    </message>
    <message>
        <source>By default the one that they owe in</source>
        <translation>افتراضيًا العملة التي عليه الزكاة بها</translation>
    </message>
    <message>
        <source>Show what is due by approved runs, what is collected, and what is outstanding</source>
        <translation>عرض المستحق بالدورات المعتمدة، والمحصَّل، والمتبقي</translation>
    </message>
    <message>
        <source>Only those who have yet to pay</source>
        <translation>من لم يسددوا بعد فقط</translation>
    </message>
    <message>
        <source>Part of a holder&apos;s name or id</source>
        <translation>جزء من اسم مالك أو معرّفه</translation>
    </message>
    <message>
        <source>Take a holder&apos;s payment into the zakat fund</source>
        <translation>استلام دفعة مالك في صندوق الزكاة</translation>
    </message>
    <message>
        <source>Count an earlier gift as a holder&apos;s payment</source>
        <translation>احتساب تبرع سابق دفعةً من مالك</translation>
    </message>
    <message>
        <source>Stop counting a gift as a holder&apos;s payment</source>
        <translation>إيقاف احتساب تبرع دفعةً من مالك</translation>
    </message>
    <message>
        <source>Make a PDF statement for each holder who owes by an approved run, as a job</source>
        <translation>إعداد كشف PDF لكل مالك عليه زكاة بدورة معتمدة، في مهمة</translation>
    </message>
    <message>
        <source>Only this holder</source>
        <translation>هذا المالك فقط</translation>
    </message>
    <message>
        <source>Save them here</source>
        <translation>حفظها هنا</translation>
    </message>
    <message>
        <source>E-mail each to its holder</source>
        <translation>إرسال كل كشف بالبريد إلى مالكه</translation>
    </message>
    <message>
        <source>Payout</source>
        <translation>عملية الصرف</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>المستلم</translation>
    </message>
    <message>
        <source>Since reversed</source>
        <translation>عُكست لاحقًا</translation>
    </message>
    <message>
        <source>Warning: the register has this recipient as %1.</source>
        <translation>تحذير: مصرف هذا المستفيد في السجل %1.</translation>
    </message>
    <message>
        <source>In the fund</source>
        <translation>في الصندوق</translation>
    </message>
    <message>
        <source>Under the amil cap</source>
        <translation>ضمن سقف العاملين عليها</translation>
    </message>
    <message>
        <source>Sources and uses</source>
        <translation>المصادر والاستخدامات</translation>
    </message>
    <message>
        <source>A name, which joins the register if it is new, or #NUMBER</source>
        <translation>اسم، يُضاف إلى السجل إن كان جديدًا، أو #NUMBER</translation>
    </message>
    <message>
        <source>One of the eight classes, such as fuqara</source>
        <translation>أحد المصارف الثمانية، مثل fuqara</translation>
    </message>
    <message>
        <source>cash (the default), transfer or cheque</source>
        <translation>cash (الافتراضي) أو transfer أو cheque</translation>
    </message>
    <message>
        <source>Pay a recipient from the zakat fund</source>
        <translation>الصرف لمستفيد من صندوق الزكاة</translation>
    </message>
    <message>
        <source>Undo a payout that was entered by mistake</source>
        <translation>التراجع عن عملية صرف أُدخلت خطأً</translation>
    </message>
    <message>
        <source>List payouts, and show what is left to pay out</source>
        <translation>سرد عمليات الصرف، وعرض الباقي للصرف</translation>
    </message>
    <message>
        <source>Part of a recipient&apos;s name or of a note</source>
        <translation>جزء من اسم مستفيد أو من ملاحظة</translation>
    </message>
    <message>
        <source>Show the zakat fund&apos;s sources and uses, by class, for a period</source>
        <translation>عرض مصادر صندوق الزكاة واستخداماته، حسب المصرف، لفترة ما</translation>
    </message>
    <message>
        <source>By default, 1 January of the last day&apos;s year</source>
        <translation>افتراضيًا 1 يناير من سنة اليوم الأخير</translation>
    </message>
    <message>
        <source>The holder&apos;s id, or the number of one of their accounts</source>
        <translation>معرّف المالك، أو رقم أحد حساباته</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>طريقة الحساب</translation>
    </message>
    <message>
        <source>Assessed</source>
        <translation>المقدَّر</translation>
    </message>
    <message>
        <source>Liable</source>
        <translation>تجب الزكاة</translation>
    </message>
    <message>
        <source>With exceptions</source>
        <translation>ذات استثناءات</translation>
    </message>
    <message>
        <source>Some results have exceptions. See zakat review before you approve.</source>
        <translation>لبعض النتائج استثناءات. راجع zakat review قبل الاعتماد.</translation>
    </message>
    <message>
        <source>Resumed</source>
        <translation>مستأنفة</translation>
    </message>
    <message>
        <source>Valued on</source>
        <translation>تاريخ التقييم</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>الحكم</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>الاستثناءات</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>الرمز</translation>
    </message>
    <message>
        <source>Compared with run</source>
        <translation>مقارنة بالدورة</translation>
    </message>
    <message>
        <source>Change in what is due</source>
        <translation>التغير في المستحق</translation>
    </message>
    <message>
        <source>Owe now, and did not</source>
        <translation>وجبت عليهم ولم تكن</translation>
    </message>
    <message>
        <source>Owed then, and not now</source>
        <translation>لم تعد تجب عليهم</translation>
    </message>
    <message>
        <source>Owe more</source>
        <translation>زادت عليهم</translation>
    </message>
    <message>
        <source>Owe less</source>
        <translation>نقصت عليهم</translation>
    </message>
    <message>
        <source>The policy has changed. %1.</source>
        <translation>تغيّرت السياسة. %1.</translation>
    </message>
    <message>
        <source>Liable wealth</source>
        <translation>الوعاء الزكوي</translation>
    </message>
    <message>
        <source>Exception</source>
        <translation>الاستثناء</translation>
    </message>
    <message>
        <source>Times the nisab</source>
        <translation>مضاعفات النصاب</translation>
    </message>
    <message>
        <source>Assess every account as a draft run, or resume that date&apos;s</source>
        <translation>تقدير زكاة كل الحسابات في دورة مسودة، أو استئناف دورة ذلك التاريخ</translation>
    </message>
    <message>
        <source>Show a run&apos;s totals, exceptions, and changes since the last</source>
        <translation>عرض إجماليات دورة واستثناءاتها وما تغيّر منذ السابقة</translation>
    </message>
    <message>
        <source>List a run&apos;s results</source>
        <translation>سرد نتائج دورة</translation>
    </message>
    <message>
        <source>Only holders who owe zakat</source>
        <translation>المُلّاك الذين تجب عليهم الزكاة فقط</translation>
    </message>
    <message>
        <source>Only one verdict or exception, all exceptions, or the new</source>
        <translation>حكم أو استثناء واحد فقط، أو كل الاستثناءات، أو الجديد</translation>
    </message>
    <message>
        <source>Make a draft final, so that its holders owe what it says</source>
        <translation>جعل المسودة نهائية، فيُستحق على مُلّاكها ما فيها</translation>
    </message>
    <message>
        <source>Even if accounts or prices have changed since it began</source>
        <translation>وإن تغيّرت الحسابات أو الأسعار بعد بدئها</translation>
    </message>
    <message>
        <source>Set a draft aside for good</source>
        <translation>استبعاد مسودة نهائيًا</translation>
    </message>
    <message>
        <source>List the runs, the newest first</source>
        <translation>سرد الدورات، الأحدث أولًا</translation>
    </message>
    <message>
        <source>The command was carried out, but its output could not be written.</source>
        <translation>نُفذ الأمر، لكن تعذرت كتابة مخرجاته.</translation>
    </message>
    <message>
        <source>The book to open: its file, or its postgresql:// address</source>
        <translation>الدفتر المراد فتحه: ملفه، أو عنوانه postgresql://</translation>
    </message>
    <message>
        <source>Open at this page: %1</source>
        <translation>الفتح على هذه الصفحة: %1</translation>
    </message>
    <message>
        <source>The window&apos;s size, such as 1280x720</source>
        <translation>حجم النافذة، مثل 1280x720</translation>
    </message>
    <message>
        <source>Save the window as a PNG, and exit</source>
        <translation>حفظ النافذة صورة PNG، والخروج</translation>
    </message>
    <message>
        <source>How long to wait before the screenshot; 2 by default</source>
        <translation>مدة الانتظار قبل التقاط الشاشة؛ 2 افتراضيًا</translation>
    </message>
    <message>
        <source>Diwan: an operations console for zakat, donations and murabaha contracts</source>
        <translation>ديوان: واجهة تشغيل للزكاة والتبرعات وعقود المرابحة</translation>
    </message>
    <message>
        <source>Write it as WIDTHxHEIGHT, such as 1280x720.</source>
        <translation>اكتبه بالصيغة WIDTHxHEIGHT، مثل 1280x720.</translation>
    </message>
    <message>
        <source>Give a number of seconds, up to a day&apos;s.</source>
        <translation>أدخل عدد ثوانٍ لا يتجاوز يومًا.</translation>
    </message>
    <message>
        <source>Cannot write %1.</source>
        <translation>تتعذر كتابة %1.</translation>
    </message>
    <message>
        <source>There is no display. diwan-cli does the same work in a terminal.</source>
        <translation>لا توجد شاشة عرض. يؤدي diwan-cli العمل نفسه في الطرفية.</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>مسؤول</translation>
    </message>
    <message>
        <source>Approver</source>
        <translation>معتمِد</translation>
    </message>
    <message>
        <source>Auditor</source>
        <translation>مدقق</translation>
    </message>
    <message>
        <source>Does everything, and approves what others ask for.</source>
        <translation>يقوم بكل شيء، ويعتمد طلبات الآخرين.</translation>
    </message>
    <message>
        <source>Does the daily work, and asks for approval where it is needed.</source>
        <translation>يؤدي العمل اليومي، ويطلب الاعتماد عند الحاجة.</translation>
    </message>
    <message>
        <source>Reads everything, and approves or rejects what others ask for.</source>
        <translation>يطّلع على كل شيء، ويعتمد طلبات الآخرين أو يرفضها.</translation>
    </message>
    <message>
        <source>Reads and verifies everything, and changes nothing.</source>
        <translation>يطّلع على كل شيء ويتحقق منه، ولا يغيّر شيئًا.</translation>
    </message>
    <message>
        <source>Diwan does its own work under this name. Choose another.</source>
        <translation>يؤدي ديوان أعماله بهذا الاسم. اختر اسمًا آخر.</translation>
    </message>
    <message>
        <source>This is not a date. Write it as YYYY-MM-DD.</source>
        <translation>هذا ليس تاريخًا. اكتبه بالصيغة YYYY-MM-DD.</translation>
    </message>
    <message>
        <source>The calendar has no such month.</source>
        <translation>ليس في التقويم شهر كهذا.</translation>
    </message>
    <message>
        <source>That month has %1 days.</source>
        <translation>عدد أيام ذلك الشهر %1.</translation>
    </message>
    <message>
        <source>Nothing can be booked in the future. Today is %1.</source>
        <translation>لا يمكن القيد بتاريخ مستقبلي. تاريخ اليوم %1.</translation>
    </message>
    <message>
        <source>The Hijri calendar has no such month.</source>
        <translation>ليس في التقويم الهجري شهر كهذا.</translation>
    </message>
    <message>
        <source>The Hijri calendar failed: %1</source>
        <translation>حدث خطأ في التقويم الهجري: %1</translation>
    </message>
    <message>
        <source>%1 %2 %3 AH</source>
        <translation>%1 %2 %3 هـ</translation>
    </message>
    <message>
        <source>Muharram</source>
        <translation>محرم</translation>
    </message>
    <message>
        <source>Safar</source>
        <translation>صفر</translation>
    </message>
    <message>
        <source>Rabi al-Awwal</source>
        <translation>ربيع الأول</translation>
    </message>
    <message>
        <source>Rabi al-Thani</source>
        <translation>ربيع الآخر</translation>
    </message>
    <message>
        <source>Jumada al-Ula</source>
        <translation>جمادى الأولى</translation>
    </message>
    <message>
        <source>Jumada al-Akhirah</source>
        <translation>جمادى الآخرة</translation>
    </message>
    <message>
        <source>Rajab</source>
        <translation>رجب</translation>
    </message>
    <message>
        <source>Sha&apos;ban</source>
        <translation>شعبان</translation>
    </message>
    <message>
        <source>Ramadan</source>
        <translation>رمضان</translation>
    </message>
    <message>
        <source>Shawwal</source>
        <translation>شوال</translation>
    </message>
    <message>
        <source>Dhu al-Qa&apos;dah</source>
        <translation>ذو القعدة</translation>
    </message>
    <message>
        <source>Dhu al-Hijjah</source>
        <translation>ذو الحجة</translation>
    </message>
    <message>
        <source>Umm al-Qura begins that month on %1, and a sighting moves it by %2 days at most.</source>
        <translation>يبدأ ذلك الشهر في تقويم أم القرى في %1، وأقصى عدد من الأيام تزيحه به الرؤية %2.</translation>
    </message>
    <message>
        <source>This day is before the Hijri calendar begins.</source>
        <translation>هذا اليوم يسبق بداية التقويم الهجري.</translation>
    </message>
    <message>
        <source>That Hijri month has %1 days.</source>
        <translation>عدد أيام ذلك الشهر الهجري %1.</translation>
    </message>
    <message>
        <source>Up to date</source>
        <translation>منتظم</translation>
    </message>
    <message>
        <source>1–30 days</source>
        <translation>1–30 يومًا</translation>
    </message>
    <message>
        <source>31–60 days</source>
        <translation>31–60 يومًا</translation>
    </message>
    <message>
        <source>61–90 days</source>
        <translation>61–90 يومًا</translation>
    </message>
    <message>
        <source>91–180 days</source>
        <translation>91–180 يومًا</translation>
    </message>
    <message>
        <source>Over 180 days</source>
        <translation>أكثر من 180 يومًا</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>موعود</translation>
    </message>
    <message>
        <source>Purchased</source>
        <translation>مشترى</translation>
    </message>
    <message>
        <source>Possessed</source>
        <translation>مقبوض</translation>
    </message>
    <message>
        <source>Settled</source>
        <translation>مسدَّد</translation>
    </message>
    <message>
        <source>Written off</source>
        <translation>مشطوب</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>ملغى</translation>
    </message>
    <message>
        <source>Gold, silver and currency cannot be sold on credit.</source>
        <translation>لا يجوز بيع الذهب والفضة والعملات بالأجل.</translation>
    </message>
    <message>
        <source>Contract %1 was not moved in until %2.</source>
        <translation>لم يُنقل العقد %1 إلى الدفتر إلا في %2.</translation>
    </message>
    <message>
        <source>Contract %1 was not promised until %2.</source>
        <translation>لم يصدر الوعد في العقد %1 إلا في %2.</translation>
    </message>
    <message>
        <source>Promise</source>
        <translation>وعد</translation>
    </message>
    <message>
        <source>Security deposit</source>
        <translation>هامش الجدية</translation>
    </message>
    <message>
        <source>Purchase</source>
        <translation>شراء</translation>
    </message>
    <message>
        <source>Supplier paid</source>
        <translation>سداد للمورّد</translation>
    </message>
    <message>
        <source>Possession</source>
        <translation>قبض</translation>
    </message>
    <message>
        <source>Sale</source>
        <translation>بيع</translation>
    </message>
    <message>
        <source>Cancellation</source>
        <translation>إلغاء</translation>
    </message>
    <message>
        <source>Broken promise</source>
        <translation>نكول عن الوعد</translation>
    </message>
    <message>
        <source>Moved in</source>
        <translation>نقل إلى الدفتر</translation>
    </message>
    <message>
        <source>Late charge paid</source>
        <translation>سداد غرامة التأخير</translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation>سداد كامل</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>قيد عكسي</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>استرداد</translation>
    </message>
    <message>
        <source>Supplier discount</source>
        <translation>خصم المورّد</translation>
    </message>
    <message>
        <source>Waiver</source>
        <translation>إسقاط</translation>
    </message>
    <message>
        <source>Late charge waived</source>
        <translation>إسقاط غرامة التأخير</translation>
    </message>
    <message>
        <source>Hardship began</source>
        <translation>بدء الإعسار</translation>
    </message>
    <message>
        <source>Hardship ended</source>
        <translation>انتهاء الإعسار</translation>
    </message>
    <message>
        <source>Rescheduling</source>
        <translation>إعادة جدولة</translation>
    </message>
    <message>
        <source>Write-off</source>
        <translation>شطب</translation>
    </message>
    <message>
        <source>The request was refused, and nothing was changed.</source>
        <translation>رُفض الطلب، ولم يتغير شيء.</translation>
    </message>
    <message>
        <source>Contract %1 is only %2. The purchase of the asset must come first: one may not sell what one does not own.</source>
        <translation>العقد %1 ما زال في حالة «%2». يجب شراء الأصل أولًا: فلا يجوز للمرء بيع ما لا يملك.</translation>
    </message>
    <message>
        <source>Contract %1 is only %2. The institution must take possession of the asset before selling it.</source>
        <translation>العقد %1 ما زال في حالة «%2». يجب أن تقبض المؤسسة الأصل قبل بيعه.</translation>
    </message>
    <message>
        <source>Contract %1 is already %2. A concluded sale binds both sides, and cannot be cancelled.</source>
        <translation>العقد %1 صار في حالة «%2». البيع المبرم ملزم للطرفين، ولا يمكن إلغاؤه.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and the customer has no credit to refund.</source>
        <translation>العقد %1 في حالة «%2»، وليس للعميل رصيد دائن يُرد.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and nothing is owed to its supplier.</source>
        <translation>العقد %1 في حالة «%2»، ولا شيء مستحق لمورّده.</translation>
    </message>
    <message>
        <source>Contract %1 is only %2. Nothing is owed before the sale: activate it first.</source>
        <translation>العقد %1 ما زال في حالة «%2». لا يُستحق شيء قبل البيع: فعّله أولًا.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and has no late charge.</source>
        <translation>العقد %1 في حالة «%2»، وليس عليه غرامة تأخير.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and not in hardship.</source>
        <translation>العقد %1 في حالة «%2»، ولا إعسار فيه.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and already in hardship.</source>
        <translation>العقد %1 في حالة «%2»، والإعسار مسجل فيه من قبل.</translation>
    </message>
    <message>
        <source>Contract %1 is already %2.</source>
        <translation>العقد %1 في حالة «%2» بالفعل.</translation>
    </message>
    <message>
        <source>Contract %1 has an entry of %2 (%3). This cannot be dated earlier.</source>
        <translation>في العقد %1 قيد بتاريخ %2 (%3). لا يمكن اختيار تاريخ أسبق.</translation>
    </message>
    <message>
        <source>Contract %1 has no entry %2.</source>
        <translation>ليس في العقد %1 قيد برقم %2.</translation>
    </message>
    <message>
        <source>Entry %1 of contract %2 (%3) cannot be reversed.</source>
        <translation>لا يمكن عكس القيد %1 في العقد %2 (%3).</translation>
    </message>
    <message>
        <source>Entry %1 of contract %2 was already reversed on %3.</source>
        <translation>سبق عكس القيد %1 في العقد %2 بتاريخ %3.</translation>
    </message>
    <message>
        <source>The supplier is owed only %1.</source>
        <translation>المستحق للمورّد %1 فقط.</translation>
    </message>
    <message>
        <source>A discount must be less than the cost that is financed, %1.</source>
        <translation>يجب أن يقل الخصم عن التكلفة المموَّلة، وهي %1.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and nothing is owed. Only a transfer that has arrived can be recorded, as the customer&apos;s credit.</source>
        <translation>العقد %1 في حالة «%2»، ولا شيء مستحق عليه. لا يمكن إلا تسجيل تحويل وصل فعلًا، رصيدًا دائنًا للعميل.</translation>
    </message>
    <message>
        <source>It cannot be before the rescheduling, on %1.</source>
        <translation>لا يمكن أن يسبق إعادة الجدولة في %1.</translation>
    </message>
    <message>
        <source>%1 cannot be split into so many instalments.</source>
        <translation>لا يمكن تقسيم %1 على هذا العدد من الأقساط.</translation>
    </message>
    <message>
        <source>A deposit cannot pass the cost, of which %1 is left.</source>
        <translation>لا يمكن أن يتجاوز هامش الجدية التكلفة، والباقي منها %1.</translation>
    </message>
    <message>
        <source>The asset was never bought.</source>
        <translation>لم يُشترَ الأصل قط.</translation>
    </message>
    <message>
        <source>The late charge is only %1.</source>
        <translation>غرامة التأخير %1 فقط.</translation>
    </message>
    <message>
        <source>The customer&apos;s credit is only %1.</source>
        <translation>رصيد العميل الدائن %1 فقط.</translation>
    </message>
    <message>
        <source>Only %1 is outstanding.</source>
        <translation>المتبقي %1 فقط.</translation>
    </message>
    <message>
        <source>The first instalment was due on %1, before the sale, so it is late at once. Rescheduling moves it.</source>
        <translation>استحق القسط الأول في %1، قبل البيع، فهو متأخر من الآن. يمكن تأجيله بإعادة الجدولة.</translation>
    </message>
    <message>
        <source>This payment gives no rebate. Settling instead takes only %1, after the rebate of %2 that is due.</source>
        <translation>لا حسم مع هذه الدفعة. أما السداد الكامل فيكفي له %1، بعد الحسم المستحق البالغ %2.</translation>
    </message>
    <message>
        <source>The contract&apos;s regime gives the customer a rebate of at least %1.</source>
        <translation>يمنح الإطار التنظيمي للعقد العميلَ حسمًا لا يقل عن %1.</translation>
    </message>
    <message>
        <source>A rebate cannot pass the unearned profit, %1.</source>
        <translation>لا يمكن أن يتجاوز الحسم الربح غير المحقق، وهو %1.</translation>
    </message>
    <message>
        <source>A rebate cannot pass what is outstanding, %1.</source>
        <translation>لا يمكن أن يتجاوز الحسم المتبقي، وهو %1.</translation>
    </message>
    <message>
        <source>By rate of return</source>
        <translation>بمعدل العائد</translation>
    </message>
    <message>
        <source>In equal shares</source>
        <translation>بحصص متساوية</translation>
    </message>
    <message>
        <source>By the sum of digits</source>
        <translation>بمجموع الأرقام</translation>
    </message>
    <message>
        <source>AAOIFI</source>
        <translation>أيوفي</translation>
    </message>
    <message>
        <source>Malaysia</source>
        <translation>ماليزيا</translation>
    </message>
    <message>
        <source>Saudi Arabia</source>
        <translation>السعودية</translation>
    </message>
    <message>
        <source>No rebate is promised</source>
        <translation>لا وعد بالحسم</translation>
    </message>
    <message>
        <source>A rebate of all unearned profit</source>
        <translation>حسم كامل الربح غير المحقق</translation>
    </message>
    <message>
        <source>A rebate of the unearned profit, less that of the next three months</source>
        <translation>حسم الربح غير المحقق، عدا ربح الأشهر الثلاثة التالية</translation>
    </message>
    <message>
        <source>None</source>
        <translation>لا يوجد</translation>
    </message>
    <message>
        <source>%1 % a year on what is overdue, all to charity</source>
        <translation>%1% سنويًا على المتأخر، تُصرف كلها في الخيرات</translation>
    </message>
    <message>
        <source>%1 % a year on what is overdue, as compensation</source>
        <translation>%1% سنويًا على المتأخر، تعويضًا</translation>
    </message>
    <message>
        <source>%1 % a year on what is overdue: %2 % as compensation, and the rest to charity</source>
        <translation>%1% سنويًا على المتأخر: %2% تعويضًا، والباقي للخيرات</translation>
    </message>
    <message>
        <source>The price cannot be split into so many instalments in whole units of %1. Choose fewer months, or a smaller unit.</source>
        <translation>لا يمكن تقسيم الثمن على هذا العدد من الأقساط بمضاعفات %1. اختر أشهرًا أقل، أو وحدة أصغر.</translation>
    </message>
    <message>
        <source>Flat</source>
        <translation>ثابت</translation>
    </message>
    <message>
        <source>Annuity</source>
        <translation>متناقص بأقساط متساوية</translation>
    </message>
    <message>
        <source>Equal principal</source>
        <translation>أصل متساوٍ</translation>
    </message>
    <message>
        <source>Give either the start or the first due date.</source>
        <translation>حدد إما تاريخ البدء وإما تاريخ أول استحقاق.</translation>
    </message>
    <message>
        <source>Give either a rate or a fixed profit.</source>
        <translation>حدد إما نسبة وإما ربحًا مقطوعًا.</translation>
    </message>
    <message>
        <source>The down payment must be less than the cost, %1.</source>
        <translation>يجب أن تقل الدفعة المقدمة عن التكلفة، وهي %1.</translation>
    </message>
    <message>
        <source>%1, at %2 % a year</source>
        <translation>%1، بنسبة %2% سنويًا</translation>
    </message>
    <message>
        <source>%1, with a fixed profit</source>
        <translation>%1، بربح مقطوع</translation>
    </message>
    <message>
        <source>%1, of which %2 is direct costs</source>
        <translation>%1، منها %2 تكاليف مباشرة</translation>
    </message>
    <message>
        <source>Effective rate</source>
        <translation>المعدل الفعلي</translation>
    </message>
    <message>
        <source>%1 % a year, on what is still owed</source>
        <translation>%1% سنويًا، على الرصيد المتبقي</translation>
    </message>
    <message>
        <source>Sadaqah</source>
        <translation>صدقة</translation>
    </message>
    <message>
        <source>Zakat</source>
        <translation>الزكاة</translation>
    </message>
    <message>
        <source>Zakat al-fitr</source>
        <translation>زكاة الفطر</translation>
    </message>
    <message>
        <source>Waqf</source>
        <translation>وقف</translation>
    </message>
    <message>
        <source>The book has no such fund. Its funds are: %1.</source>
        <translation>ليس في الدفتر صندوق كهذا. صناديقه: %1.</translation>
    </message>
    <message>
        <source>%1 &quot;%2&quot;</source>
        <translation>%1 «%2»</translation>
    </message>
    <message>
        <source>Row %1, %2: %3</source>
        <translation>الصف %1، %2: %3</translation>
    </message>
    <message>
        <source>An unknown error occurred.</source>
        <translation>حدث خطأ غير معروف.</translation>
    </message>
    <message>
        <source>%1B</source>
        <comment>billions</comment>
        <translation>%1 مليار</translation>
    </message>
    <message>
        <source>%1M</source>
        <comment>millions</comment>
        <translation>%1 مليون</translation>
    </message>
    <message>
        <source>%1k</source>
        <comment>thousands</comment>
        <translation>%1 ألف</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <comment>a date format</comment>
        <translation>d MMMM yyyy</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <comment>a date format</comment>
        <translation>MMMM yyyy</translation>
    </message>
    <message>
        <source>d MMM</source>
        <comment>a date format</comment>
        <translation>d MMMM</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 م.ث</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 ث</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 د</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 س</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 د %2 ث</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 س %2 د</translation>
    </message>
    <message>
        <source>Cash</source>
        <translation>نقد</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>البنك</translation>
    </message>
    <message>
        <source>Card gateway</source>
        <translation>بوابة البطاقات</translation>
    </message>
    <message>
        <source>Capital</source>
        <translation>رأس المال</translation>
    </message>
    <message>
        <source>Opening balances</source>
        <translation>الأرصدة الافتتاحية</translation>
    </message>
    <message>
        <source>Bank fees</source>
        <translation>الرسوم البنكية</translation>
    </message>
    <message>
        <source>Suspense</source>
        <translation>الحساب المعلّق</translation>
    </message>
    <message>
        <source>Murabaha assets held</source>
        <translation>موجودات مقتناة للمرابحة</translation>
    </message>
    <message>
        <source>Murabaha receivables</source>
        <translation>ذمم المرابحات</translation>
    </message>
    <message>
        <source>Security deposits held</source>
        <translation>هوامش الجدية المحتفظ بها</translation>
    </message>
    <message>
        <source>Customers in credit</source>
        <translation>أرصدة العملاء الدائنة</translation>
    </message>
    <message>
        <source>Owed to suppliers</source>
        <translation>مستحقات المورّدين</translation>
    </message>
    <message>
        <source>Late charges owed to charity</source>
        <translation>غرامات تأخير مستحقة للخيرات</translation>
    </message>
    <message>
        <source>Murabaha profit</source>
        <translation>أرباح المرابحات</translation>
    </message>
    <message>
        <source>Compensation for delay (ta&apos;widh)</source>
        <translation>التعويض عن التأخير</translation>
    </message>
    <message>
        <source>Recovered after write-off</source>
        <translation>المحصَّل بعد الشطب</translation>
    </message>
    <message>
        <source>Gains on resale</source>
        <translation>مكاسب إعادة البيع</translation>
    </message>
    <message>
        <source>Losses on resale</source>
        <translation>خسائر إعادة البيع</translation>
    </message>
    <message>
        <source>Debts waived</source>
        <translation>الديون المسقطة</translation>
    </message>
    <message>
        <source>Debts written off</source>
        <translation>الديون المشطوبة</translation>
    </message>
    <message>
        <source>Contracts moved in</source>
        <translation>العقود المنقولة</translation>
    </message>
    <message>
        <source>Zakat paid: %1</source>
        <translation>الزكاة المصروفة: %1</translation>
    </message>
    <message>
        <source>Gifts: %1</source>
        <translation>التبرعات: %1</translation>
    </message>
    <message>
        <source>Returns: %1</source>
        <translation>العوائد: %1</translation>
    </message>
    <message>
        <source>Spending: %1</source>
        <translation>الإنفاق: %1</translation>
    </message>
    <message>
        <source>Transfers: %1</source>
        <translation>التحويلات: %1</translation>
    </message>
    <message>
        <source>Liability</source>
        <translation>التزام</translation>
    </message>
    <message>
        <source>Equity</source>
        <translation>حقوق ملكية</translation>
    </message>
    <message>
        <source>Income</source>
        <translation>إيراد</translation>
    </message>
    <message>
        <source>Expense</source>
        <translation>مصروف</translation>
    </message>
    <message>
        <source>The book holds an account of no known kind, %1.</source>
        <translation>في الدفتر حساب من نوع غير معروف، %1.</translation>
    </message>
    <message>
        <source>The chart has no such account.</source>
        <translation>ليس في الدليل حساب كهذا.</translation>
    </message>
    <message>
        <source>An account&apos;s title needs a letter or a digit.</source>
        <translation>يجب أن يتضمن عنوان الحساب حرفًا أو رقمًا.</translation>
    </message>
    <message>
        <source>Murabaha accounts are kept by the contracts. Choose a title without that word.</source>
        <translation>حسابات المرابحة تديرها العقود. اختر عنوانًا يخلو من هذه الكلمة.</translation>
    </message>
    <message>
        <source>This could be taken for %1, which the chart has already.</source>
        <translation>قد يلتبس هذا بالحساب %1 الموجود في الدليل.</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>تحويل</translation>
    </message>
    <message>
        <source>Cheque</source>
        <translation>شيك</translation>
    </message>
    <message>
        <source>This must be a whole number from %1 to %2.</source>
        <translation>يجب إدخال عدد صحيح من %1 إلى %2.</translation>
    </message>
    <message>
        <source>This is not the ISO 4217 code of a currency, such as USD or MYR.</source>
        <translation>هذا ليس رمز عملة وفق ISO 4217، مثل USD أو MYR.</translation>
    </message>
    <message>
        <source>A number is required.</source>
        <translation>يجب إدخال رقم.</translation>
    </message>
    <message>
        <source>This is not a number. Use digits and a decimal point, as in 1250.50.</source>
        <translation>هذا ليس رقمًا. استخدم الأرقام والنقطة العشرية، مثل 1250.50.</translation>
    </message>
    <message>
        <source>A number can have at most %1 decimals.</source>
        <translation>أقصى عدد للمنازل العشرية في الرقم %1.</translation>
    </message>
    <message>
        <source>This number is too large to be kept exactly.</source>
        <translation>هذا الرقم أكبر من أن يُحفظ بدقة.</translation>
    </message>
    <message>
        <source>The amount is too large to be kept exactly.</source>
        <translation>المبلغ أكبر من أن يُحفظ بدقة.</translation>
    </message>
    <message>
        <source>%1 has no decimals.</source>
        <translation>ليس للعملة %1 منازل عشرية.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has only %n decimals.</source>
        <translation>
            <numerusform>ليس للعملة %1 منازل عشرية.</numerusform>
            <numerusform>للعملة %1 منزلة عشرية واحدة فقط.</numerusform>
            <numerusform>للعملة %1 منزلتان عشريتان فقط.</numerusform>
            <numerusform>للعملة %1 منازل عشرية لا تزيد على %n.</numerusform>
            <numerusform>للعملة %1 ما لا يزيد على %n منزلة عشرية.</numerusform>
            <numerusform>للعملة %1 ما لا يزيد على %n منزلة عشرية.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is not an e-mail address, such as name@example.org.</source>
        <translation>هذا ليس عنوان بريد إلكتروني، مثل name@example.org.</translation>
    </message>
    <message>
        <source>A phone number has 7 to 15 digits, such as +44 7700 900123.</source>
        <translation>يتكون رقم الهاتف من 7 إلى 15 رقمًا، مثل +44 7700 900123.</translation>
    </message>
    <message>
        <source>[hidden]</source>
        <translation>[مخفي]</translation>
    </message>
    <message>
        <source>This is required.</source>
        <translation>هذا الحقل مطلوب.</translation>
    </message>
    <message numerus="yes">
        <source>This can be at most %n characters long.</source>
        <translation>
            <numerusform>يجب أن يبقى فارغًا.</numerusform>
            <numerusform>الحد الأقصى حرف واحد.</numerusform>
            <numerusform>الحد الأقصى حرفان.</numerusform>
            <numerusform>الحد الأقصى %n أحرف.</numerusform>
            <numerusform>الحد الأقصى %n حرفًا.</numerusform>
            <numerusform>الحد الأقصى %n حرف.</numerusform>
        </translation>
    </message>
    <message>
        <source>This must be more than zero.</source>
        <translation>يجب أن تكون القيمة أكبر من صفر.</translation>
    </message>
    <message>
        <source>This cannot be negative.</source>
        <translation>لا يمكن أن تكون القيمة سالبة.</translation>
    </message>
    <message>
        <source>This is a percentage, and can be at most 100.</source>
        <translation>هذه نسبة مئوية، وحدها الأقصى 100.</translation>
    </message>
    <message>
        <source>The period ends before it begins.</source>
        <translation>نهاية الفترة تسبق بدايتها.</translation>
    </message>
    <message>
        <source>The year must be from %1 to %2.</source>
        <translation>يجب أن تكون السنة من %1 إلى %2.</translation>
    </message>
    <message numerus="yes">
        <source>This can have at most %n decimals.</source>
        <translation>
            <numerusform>لا تُقبل منازل عشرية.</numerusform>
            <numerusform>الحد الأقصى منزلة عشرية واحدة.</numerusform>
            <numerusform>الحد الأقصى منزلتان عشريتان.</numerusform>
            <numerusform>الحد الأقصى %n منازل عشرية.</numerusform>
            <numerusform>الحد الأقصى %n منزلة عشرية.</numerusform>
            <numerusform>الحد الأقصى %n منزلة عشرية.</numerusform>
        </translation>
    </message>
    <message>
        <source>This is too long ago. Check the year.</source>
        <translation>هذا التاريخ قديم جدًا. تحقق من السنة.</translation>
    </message>
    <message>
        <source>This cannot be in the past. Today is %1.</source>
        <translation>لا يمكن أن يكون التاريخ في الماضي. تاريخ اليوم %1.</translation>
    </message>
    <message>
        <source>Someone has emptied it meanwhile.</source>
        <translation>أفرغه شخص آخر في هذه الأثناء.</translation>
    </message>
    <message>
        <source>Someone has changed it to this meanwhile.</source>
        <translation>غيّره شخص آخر إلى هذه القيمة في هذه الأثناء.</translation>
    </message>
    <message>
        <source>This record&apos;s fields are: %1.</source>
        <translation>حقول هذا السجل: %1.</translation>
    </message>
    <message>
        <source>Someone else changed this meanwhile, so your edit was not saved.</source>
        <translation>غيّر شخص آخر هذا في هذه الأثناء، فلم يُحفظ تعديلك.</translation>
    </message>
    <message>
        <source>This must be an object, in braces.</source>
        <translation>يجب أن يكون هذا كائنًا بين قوسين معقوفين.</translation>
    </message>
    <message>
        <source>Write this number in quotes, so that it is read exactly.</source>
        <translation>اكتب هذا الرقم بين علامتي تنصيص ليُقرأ بدقة.</translation>
    </message>
    <message>
        <source>This must be one value, and not a list or an object.</source>
        <translation>يجب أن تكون هذه قيمة واحدة، لا قائمة ولا كائنًا.</translation>
    </message>
    <message>
        <source>There is no such key here. These are known: %1.</source>
        <translation>لا يوجد هنا مفتاح كهذا. المفاتيح المعروفة: %1.</translation>
    </message>
    <message>
        <source>Below nisab</source>
        <translation>دون النصاب</translation>
    </message>
    <message>
        <source>Already charged</source>
        <translation>سبق احتسابها</translation>
    </message>
    <message>
        <source>Exempt</source>
        <translation>معفى</translation>
    </message>
    <message>
        <source>No year ended</source>
        <translation>لم يتم حول</translation>
    </message>
    <message>
        <source>Exempt account</source>
        <translation>حساب معفى</translation>
    </message>
    <message>
        <source>Overdrawn account</source>
        <translation>حساب مكشوف</translation>
    </message>
    <message>
        <source>Balance over a year old</source>
        <translation>رصيد أقدم من سنة</translation>
    </message>
    <message>
        <source>Missed year</source>
        <translation>حول فائت</translation>
    </message>
    <message>
        <source>Charged under a year ago</source>
        <translation>احتُسبت قبل أقل من سنة</translation>
    </message>
    <message>
        <source>Account from another holder</source>
        <translation>حساب من مالك آخر</translation>
    </message>
    <message>
        <source>Doubled or halved</source>
        <translation>تضاعف أو تنصّف</translation>
    </message>
    <message>
        <source>Before an approved run</source>
        <translation>قبل دورة معتمدة</translation>
    </message>
    <message>
        <source>%1 g</source>
        <translation>%1 غ</translation>
    </message>
    <message>
        <source>The worksheet needs a %1 price in %2.</source>
        <translation>تحتاج ورقة العمل إلى سعر %1 بعملة %2.</translation>
    </message>
    <message>
        <source>%1 is doubtful, and is left out</source>
        <translation>%1 مشكوك في تحصيله، فاستُبعد</translation>
    </message>
    <message>
        <source>%1 % of %2, as they are held and not traded</source>
        <translation>%1% من %2، لأنها للاقتناء لا للمتاجرة</translation>
    </message>
    <message>
        <source>%1 at %2 karat</source>
        <translation>%1 من عيار %2</translation>
    </message>
    <message>
        <source>%1 is worn, and is left out</source>
        <translation>%1 حلي مستعمل، فاستُبعد</translation>
    </message>
    <message>
        <source>%1 is %2 of fine metal</source>
        <translation>%1 يعادل %2 من المعدن الخالص</translation>
    </message>
    <message>
        <source>Allowance</source>
        <translation>القدر المعفى</translation>
    </message>
    <message>
        <source>%1 of what is worn is left out, which is %2 of fine metal</source>
        <translation>استُبعد %1 من الحلي المستعمل، أي %2 من المعدن الخالص</translation>
    </message>
    <message>
        <source>Fine gold</source>
        <translation>ذهب خالص</translation>
    </message>
    <message>
        <source>Fine silver</source>
        <translation>فضة خالصة</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 بسعر %2</translation>
    </message>
    <message>
        <source>Due now</source>
        <translation>حالّ الآن</translation>
    </message>
    <message>
        <source>Due within a year</source>
        <translation>يحل خلال سنة</translation>
    </message>
    <message>
        <source>Due later</source>
        <translation>يحل لاحقًا</translation>
    </message>
    <message>
        <source>Debt</source>
        <translation>دَين</translation>
    </message>
    <message>
        <source>%1, so %2 is not deducted</source>
        <translation>%1، فلا يُطرح %2</translation>
    </message>
    <message>
        <source>The %1 price makes the nisab zero.</source>
        <translation>سعر %1 يجعل النصاب صفرًا.</translation>
    </message>
    <message>
        <source>The debts are larger than the assets</source>
        <translation>الديون أكبر من الموجودات</translation>
    </message>
    <message>
        <source>It has no nisab, and no debt comes off it</source>
        <translation>لا نصاب فيه، ولا يُطرح منه دين</translation>
    </message>
    <message>
        <source>Its value</source>
        <translation>قيمته</translation>
    </message>
    <message>
        <source>%1 kg at %2 %3 a kilogram</source>
        <translation>%1 كغ بسعر %2 %3 للكيلوغرام</translation>
    </message>
    <message>
        <source>%1 kg is below the nisab of %2 kg</source>
        <translation>%1 كغ دون النصاب البالغ %2 كغ</translation>
    </message>
    <message>
        <source>%1 % of %2 kg, watered by rain</source>
        <translation>%1% من %2 كغ، سُقي بالمطر</translation>
    </message>
    <message>
        <source>%1 % of %2 kg, irrigated</source>
        <translation>%1% من %2 كغ، سُقي بكلفة</translation>
    </message>
    <message>
        <source>%1 % of %2 kg, watered both ways</source>
        <translation>%1% من %2 كغ، سُقي بالطريقتين</translation>
    </message>
    <message>
        <source>A herd of %1 is below the nisab</source>
        <translation>قطيع عدده %1 دون النصاب</translation>
    </message>
    <message>
        <source>A herd of %1 gives %2</source>
        <translation>الواجب في قطيع عدده %1: %2</translation>
    </message>
    <message>
        <source>%1 kg for each of %2</source>
        <translation>%1 كغ عن كل فرد، وعددهم %2</translation>
    </message>
    <message>
        <source>%1 kg</source>
        <translation>%1 كغ</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>، أو </translation>
    </message>
    <message numerus="yes">
        <source>%1 (of %Ln ways)</source>
        <translation>
            <numerusform>%1 (من %Ln طريقة)</numerusform>
            <numerusform>%1 (طريقة واحدة)</numerusform>
            <numerusform>%1 (من طريقتين)</numerusform>
            <numerusform>%1 (من %Ln طرق)</numerusform>
            <numerusform>%1 (من %Ln طريقة)</numerusform>
            <numerusform>%1 (من %Ln طريقة)</numerusform>
        </translation>
    </message>
    <message>
        <source>Sheep and goats</source>
        <translation>الغنم</translation>
    </message>
    <message>
        <source>Cattle</source>
        <translation>البقر</translation>
    </message>
    <message>
        <source>Camels</source>
        <translation>الإبل</translation>
    </message>
    <message>
        <source>A herd of more than %1 has too many ways of paying to list.</source>
        <translation>القطيع الذي يزيد عدده على %1 طرق إخراج زكاته أكثر من أن تُسرد.</translation>
    </message>
    <message>
        <source>A price must be more than zero.</source>
        <translation>يجب أن يكون السعر أكبر من صفر.</translation>
    </message>
    <message>
        <source>The book has no %1 price in %2 on or before %3.</source>
        <translation>لا يتضمن الدفتر سعر %1 بعملة %2 في %3 أو قبله.</translation>
    </message>
    <message>
        <source>The book has no %1 price in %2 for %3: the latest is from %4, more than %5 days before.</source>
        <translation>لا يتضمن الدفتر سعر %1 بعملة %2 ليوم %3: فآخر سعر بتاريخ %4، والفارق بالأيام يزيد على %5.</translation>
    </message>
    <message>
        <source>The %1 price in %2 for %3 makes the nisab zero, or too large to be kept.</source>
        <translation>سعر %1 بعملة %2 ليوم %3 يجعل النصاب صفرًا، أو أكبر من أن يُحفظ.</translation>
    </message>
    <message>
        <source>Say which currency this is in, with nisab_currency.</source>
        <translation>حدد عملة هذا المبلغ بالمفتاح nisab_currency.</translation>
    </message>
    <message>
        <source>Gold</source>
        <translation>الذهب</translation>
    </message>
    <message>
        <source>Silver</source>
        <translation>الفضة</translation>
    </message>
    <message>
        <source>Rate, %</source>
        <translation>النسبة، %</translation>
    </message>
    <message>
        <source>Nisab metal</source>
        <translation>معدن النصاب</translation>
    </message>
    <message>
        <source>Nisab, grams</source>
        <translation>النصاب بالغرام</translation>
    </message>
    <message>
        <source>Announced nisab</source>
        <translation>النصاب المعلن</translation>
    </message>
    <message>
        <source>Its currency</source>
        <translation>عملته</translation>
    </message>
    <message>
        <source>Year of holding</source>
        <translation>الحول</translation>
    </message>
    <message>
        <source>Only zero restarts it</source>
        <translation>لا ينقطع إلا بالصفر</translation>
    </message>
    <message>
        <source>Any dip restarts it</source>
        <translation>ينقطع بأي نقص</translation>
    </message>
    <message>
        <source>Balance counted</source>
        <translation>الرصيد المعتبر</translation>
    </message>
    <message>
        <source>Lowest of the year, pooled</source>
        <translation>أدنى رصيد مجمّع في الحول</translation>
    </message>
    <message>
        <source>Lowest of each account</source>
        <translation>أدنى رصيد لكل حساب</translation>
    </message>
    <message>
        <source>Currencies</source>
        <translation>العملات</translation>
    </message>
    <message>
        <source>Each on its own</source>
        <translation>كل عملة على حدة</translation>
    </message>
    <message>
        <source>Pooled at gold prices</source>
        <translation>تُضم بأسعار الذهب</translation>
    </message>
    <message>
        <source>Rounding</source>
        <translation>التقريب</translation>
    </message>
    <message>
        <source>Half up</source>
        <translation>النصف للأعلى</translation>
    </message>
    <message>
        <source>Always up</source>
        <translation>للأعلى دائمًا</translation>
    </message>
    <message>
        <source>Always down</source>
        <translation>للأدنى دائمًا</translation>
    </message>
    <message>
        <source>Debts deducted</source>
        <translation>الديون المطروحة</translation>
    </message>
    <message>
        <source>Those due within a year</source>
        <translation>التي تحل خلال سنة</translation>
    </message>
    <message>
        <source>All</source>
        <translation>الكل</translation>
    </message>
    <message>
        <source>Those due now</source>
        <translation>الحالّة الآن</translation>
    </message>
    <message>
        <source>Held shares, %</source>
        <translation>أسهم الاقتناء، %</translation>
    </message>
    <message>
        <source>Worn jewellery</source>
        <translation>الحلي المستعمل</translation>
    </message>
    <message>
        <source>Liable above an allowance</source>
        <translation>يُزكّى ما فوق القدر المعفى</translation>
    </message>
    <message>
        <source>Allowance, grams</source>
        <translation>المعفى بالغرام</translation>
    </message>
    <message>
        <source>Crop nisab, kg</source>
        <translation>نصاب الزروع، كغ</translation>
    </message>
    <message>
        <source>Majority table</source>
        <translation>جدول الجمهور</translation>
    </message>
    <message>
        <source>Hanafi table</source>
        <translation>جدول الحنفية</translation>
    </message>
    <message>
        <source>%1 g of gold</source>
        <translation>%1 غ من الذهب</translation>
    </message>
    <message>
        <source>%1 g of silver</source>
        <translation>%1 غ من الفضة</translation>
    </message>
    <message>
        <source>%1 % at a nisab of %2</source>
        <translation>%1% بنصاب قدره %2</translation>
    </message>
    <message>
        <source>%1 % of the lowest pooled balance, at a nisab of %2</source>
        <translation>%1% من أدنى رصيد مجمّع، بنصاب قدره %2</translation>
    </message>
    <message>
        <source>%1 % of each account&apos;s lowest balance, at a nisab of %2</source>
        <translation>%1% من أدنى رصيد لكل حساب، بنصاب قدره %2</translation>
    </message>
    <message>
        <source>on the day of the run</source>
        <translation>في يوم الدورة</translation>
    </message>
    <message>
        <source>after a year that only zero restarts</source>
        <translation>بعد حول لا ينقطع إلا بالصفر</translation>
    </message>
    <message>
        <source>after a year that any dip restarts</source>
        <translation>بعد حول ينقطع بأي نقص</translation>
    </message>
    <message>
        <source>with currencies pooled</source>
        <translation>مع ضم العملات</translation>
    </message>
    <message>
        <source>, </source>
        <translation>، </translation>
    </message>
    <message>
        <source>none</source>
        <translation>لا يوجد</translation>
    </message>
    <message>
        <source>%1: from %2 to %3</source>
        <translation>%1: من %2 إلى %3</translation>
    </message>
    <message>
        <source>Fuqara (the poor)</source>
        <translation>الفقراء</translation>
    </message>
    <message>
        <source>Masakin (the needy)</source>
        <translation>المساكين</translation>
    </message>
    <message>
        <source>Amil (administrators)</source>
        <translation>العاملون عليها</translation>
    </message>
    <message>
        <source>Muallaf (to be reconciled)</source>
        <translation>المؤلفة قلوبهم</translation>
    </message>
    <message>
        <source>Riqab (those in bondage)</source>
        <translation>في الرقاب</translation>
    </message>
    <message>
        <source>Gharimin (debtors)</source>
        <translation>الغارمون</translation>
    </message>
    <message>
        <source>Fi sabilillah (God&apos;s cause)</source>
        <translation>في سبيل الله</translation>
    </message>
    <message>
        <source>Ibn sabil (travellers)</source>
        <translation>ابن السبيل</translation>
    </message>
    <message>
        <source>%1 %2 a gram</source>
        <translation>%1 %2 للغرام</translation>
    </message>
    <message>
        <source>%1 %2 a troy ounce</source>
        <translation>%1 %2 للأونصة</translation>
    </message>
    <message>
        <source>The figure that the policy announces</source>
        <translation>المبلغ المعلن في السياسة</translation>
    </message>
    <message>
        <source>%1 g of gold at %2</source>
        <translation>%1 غ من الذهب بسعر %2</translation>
    </message>
    <message>
        <source>%1 g of silver at %2</source>
        <translation>%1 غ من الفضة بسعر %2</translation>
    </message>
    <message>
        <source>%1 (%2 g)</source>
        <translation>%1 (%2 غ)</translation>
    </message>
    <message>
        <source>%1, the price of %2</source>
        <translation>%1، سعر يوم %2</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>النسبة</translation>
    </message>
    <message>
        <source>%1 % of %2</source>
        <translation>%1% من %2</translation>
    </message>
    <message>
        <source>To the nearest minor unit; a half goes up</source>
        <translation>إلى أقرب وحدة صغرى؛ والنصف يُجبر</translation>
    </message>
    <message>
        <source>Up to the next minor unit</source>
        <translation>صعودًا إلى الوحدة الصغرى التالية</translation>
    </message>
    <message>
        <source>Down to the minor unit</source>
        <translation>نزولًا إلى الوحدة الصغرى</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>التحقق</translation>
    </message>
    <message>
        <source>The wealth is %1 short of the nisab</source>
        <translation>ينقص المال عن النصاب بمقدار %1</translation>
    </message>
    <message>
        <source>The wealth reaches the nisab, so the rate applies to all of it</source>
        <translation>بلغ المال النصاب، فتسري النسبة عليه كله</translation>
    </message>
    <message>
        <source>Last charged</source>
        <translation>آخر احتساب</translation>
    </message>
    <message>
        <source>%1, by run %2</source>
        <translation>%1، في الدورة %2</translation>
    </message>
    <message>
        <source>Earlier year lapsed</source>
        <translation>انقطع حول سابق</translation>
    </message>
    <message>
        <source>%1, when nothing was left</source>
        <translation>%1، حين لم يبق شيء</translation>
    </message>
    <message>
        <source>%1, when the wealth was below the nisab</source>
        <translation>%1، حين كان المال دون النصاب</translation>
    </message>
    <message>
        <source>Account %1</source>
        <translation>الحساب %1</translation>
    </message>
    <message>
        <source>Left out until %1</source>
        <translation>مستبعد حتى %1</translation>
    </message>
    <message>
        <source>Year began</source>
        <translation>بدأ الحول</translation>
    </message>
    <message>
        <source>%1, as the one before it ended</source>
        <translation>%1، بانتهاء الحول السابق</translation>
    </message>
    <message>
        <source>%1, when the wealth reached that day&apos;s nisab of %2</source>
        <translation>%1، حين بلغ المال نصاب ذلك اليوم وهو %2</translation>
    </message>
    <message>
        <source>No year is running</source>
        <translation>لم ينعقد حول</translation>
    </message>
    <message>
        <source>One begins when the wealth reaches the nisab</source>
        <translation>ينعقد حين يبلغ المال النصاب</translation>
    </message>
    <message>
        <source>Year will end</source>
        <translation>سيتم الحول</translation>
    </message>
    <message>
        <source>Year ended</source>
        <translation>تم الحول</translation>
    </message>
    <message>
        <source>%1, with no dip below the nisab in between</source>
        <translation>%1، دون نقص عن النصاب في أثنائه</translation>
    </message>
    <message>
        <source>%1, and the wealth did not reach zero in between</source>
        <translation>%1، ولم يبلغ المال الصفر في أثنائه</translation>
    </message>
    <message>
        <source>%1, so %2 is left out: %3</source>
        <translation>%1، فاستُبعد %2: %3</translation>
    </message>
    <message>
        <source>Run %1 charged its earlier holder on %2, so it is left out</source>
        <translation>احتسبت الدورة %1 زكاته على مالكه السابق في %2، فاستُبعد</translation>
    </message>
    <message>
        <source>Its balance since %1</source>
        <translation>رصيده منذ %1</translation>
    </message>
    <message>
        <source>Lowest day</source>
        <translation>يوم أدنى رصيد</translation>
    </message>
    <message>
        <source>%1, of those since %2</source>
        <translation>%1، من بين الأيام منذ %2</translation>
    </message>
    <message>
        <source>Its lowest since %1, on %2</source>
        <translation>أدنى رصيد له منذ %1، في %2</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 بعملة %2</translation>
    </message>
    <message>
        <source>%1, with gold at %2 and at %3</source>
        <translation>%1، وسعر الذهب %2 و%3</translation>
    </message>
    <message>
        <source>Nobody is charged twice for one year</source>
        <translation>لا تؤخذ الزكاة مرتين في حول واحد</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>محتسَب</translation>
    </message>
    <message>
        <source>Opted out</source>
        <translation>يزكّي بنفسه</translation>
    </message>
    <message>
        <source>Pure metal is 24 karat, and none is more. Sterling silver, 925, is 22.2.</source>
        <translation>المعدن الخالص عياره 24، ولا عيار فوقه. والفضة الإسترلينية 925 عيارها 22.2.</translation>
    </message>
    <message>
        <source>Give true or false.</source>
        <translation>أدخل true أو false.</translation>
    </message>
    <message>
        <source>Give the weight in one unit only.</source>
        <translation>أدخل الوزن بوحدة واحدة فقط.</translation>
    </message>
    <message>
        <source>This must be a list, in square brackets.</source>
        <translation>يجب أن تكون هذه قائمة بين قوسين مربعين.</translation>
    </message>
    <message>
        <source>This can have at most %1 lines.</source>
        <translation>أقصى عدد للأسطر %1.</translation>
    </message>
    <message>
        <source>Shares</source>
        <translation>أسهم</translation>
    </message>
    <message>
        <source>Trade stock</source>
        <translation>عروض تجارة</translation>
    </message>
    <message>
        <source>Receivable</source>
        <translation>دين على الغير</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>زروع</translation>
    </message>
    <message>
        <source>Livestock</source>
        <translation>أنعام</translation>
    </message>
    <message>
        <source>Find (rikaz)</source>
        <translation>ركاز</translation>
    </message>
    <message>
        <source>This needs an administrator.</source>
        <translation>يتطلب هذا مسؤولًا.</translation>
    </message>
    <message>
        <source>This needs an approver or an administrator.</source>
        <translation>يتطلب هذا معتمِدًا أو مسؤولًا.</translation>
    </message>
    <message>
        <source>This needs an operator or an administrator.</source>
        <translation>يتطلب هذا مشغّلًا أو مسؤولًا.</translation>
    </message>
    <message>
        <source>Access denied: %1 has the role %2. %3</source>
        <translation>الوصول مرفوض: دور %1 هو %2. %3</translation>
    </message>
    <message>
        <source>Access denied: this book has several operators. Sign in as one of them.</source>
        <translation>الوصول مرفوض: لهذا الدفتر عدة مشغّلين. سجّل الدخول باسم أحدهم.</translation>
    </message>
    <message>
        <source>Access denied: %1 is not an operator of this book.</source>
        <translation>الوصول مرفوض: %1 ليس من مشغّلي هذا الدفتر.</translation>
    </message>
    <message>
        <source>Access denied: %1 is not signed in.</source>
        <translation>الوصول مرفوض: لم يسجل %1 الدخول.</translation>
    </message>
    <message>
        <source>Access denied: %1 has a temporary password, and must first choose their own.</source>
        <translation>الوصول مرفوض: كلمة مرور %1 مؤقتة، وعليه أن يختار كلمته أولًا.</translation>
    </message>
    <message>
        <source>The book is damaged: an operator has a role that does not exist.</source>
        <translation>الدفتر تالف: لأحد المشغّلين دور غير موجود.</translation>
    </message>
    <message>
        <source>Too many wrong passwords. Try again in %1.</source>
        <translation>كثرت كلمات المرور الخاطئة. أعد المحاولة بعد %1.</translation>
    </message>
    <message>
        <source>The name or the password is wrong.</source>
        <translation>الاسم أو كلمة المرور غير صحيحة.</translation>
    </message>
    <message>
        <source>The name or the password is wrong. Try again in %1.</source>
        <translation>الاسم أو كلمة المرور غير صحيحة. أعد المحاولة بعد %1.</translation>
    </message>
    <message>
        <source>The password of %1 has been changed from outside Diwan.</source>
        <translation>غُيّرت كلمة مرور %1 من خارج ديوان.</translation>
    </message>
    <message>
        <source>Use at least %1 characters. A few words will do.</source>
        <translation>يجب ألا يقل عدد الأحرف عن %1. تكفي بضع كلمات.</translation>
    </message>
    <message>
        <source>Use at most %1 characters.</source>
        <translation>يجب ألا يزيد عدد الأحرف على %1.</translation>
    </message>
    <message>
        <source>Use at least %1 different characters.</source>
        <translation>يجب ألا يقل عدد الأحرف المختلفة عن %1.</translation>
    </message>
    <message>
        <source>There is not enough memory to hash a password.</source>
        <translation>لا تكفي الذاكرة لحساب بصمة كلمة المرور.</translation>
    </message>
    <message>
        <source>Access denied: request %1 is your own, so another operator must approve it.</source>
        <translation>الوصول مرفوض: الطلب %1 طلبك، فيجب أن يعتمده مشغّل آخر.</translation>
    </message>
    <message>
        <source>Access denied: only %1, who asked for it, can withdraw it.</source>
        <translation>الوصول مرفوض: لا يسحب الطلب إلا مقدّمه %1.</translation>
    </message>
    <message>
        <source>Refund of a gift</source>
        <translation>استرداد تبرع</translation>
    </message>
    <message>
        <source>Return of a card payment</source>
        <translation>ردّ دفعة بطاقة</translation>
    </message>
    <message>
        <source>Payment from a fund</source>
        <translation>دفع من صندوق</translation>
    </message>
    <message>
        <source>Reversal in a fund</source>
        <translation>عكس في صندوق</translation>
    </message>
    <message>
        <source>Zakat payout</source>
        <translation>صرف زكاة</translation>
    </message>
    <message>
        <source>Reversal of a payout</source>
        <translation>عكس عملية صرف</translation>
    </message>
    <message>
        <source>Zakat run</source>
        <translation>دورة زكاة</translation>
    </message>
    <message>
        <source>Zakat policy</source>
        <translation>سياسة زكاة</translation>
    </message>
    <message>
        <source>Zakat policy in force</source>
        <translation>سياسة الزكاة السارية</translation>
    </message>
    <message>
        <source>Activation</source>
        <translation>تفعيل</translation>
    </message>
    <message>
        <source>Settlement with a rebate</source>
        <translation>سداد كامل مع حسم</translation>
    </message>
    <message>
        <source>Backdated payment with a rebate</source>
        <translation>دفعة بتاريخ سابق مع حسم</translation>
    </message>
    <message>
        <source>Cancellation at a loss</source>
        <translation>إلغاء بخسارة</translation>
    </message>
    <message>
        <source>Reversal of a payment</source>
        <translation>عكس دفعة</translation>
    </message>
    <message>
        <source>Refund of credit</source>
        <translation>ردّ رصيد دائن</translation>
    </message>
    <message>
        <source>Payment to charity</source>
        <translation>دفعة لجهة خيرية</translation>
    </message>
    <message>
        <source>Reversal of a payment to charity</source>
        <translation>عكس دفعة لجهة خيرية</translation>
    </message>
    <message>
        <source>Manual entry</source>
        <translation>قيد يدوي</translation>
    </message>
    <message>
        <source>Reversal of a manual entry</source>
        <translation>عكس قيد يدوي</translation>
    </message>
    <message>
        <source>Undoing of an import</source>
        <translation>تراجع عن استيراد</translation>
    </message>
    <message>
        <source>New operator</source>
        <translation>مشغّل جديد</translation>
    </message>
    <message>
        <source>Change of role</source>
        <translation>تغيير دور</translation>
    </message>
    <message>
        <source>Removal of an operator</source>
        <translation>إزالة مشغّل</translation>
    </message>
    <message>
        <source>Reset of a password</source>
        <translation>إعادة تعيين كلمة مرور</translation>
    </message>
    <message>
        <source>New recovery code</source>
        <translation>رمز استعادة جديد</translation>
    </message>
    <message>
        <source>Activation limit</source>
        <translation>حد التفعيل</translation>
    </message>
    <message>
        <source>To fund</source>
        <translation>إلى صندوق</translation>
    </message>
    <message>
        <source>Memo</source>
        <translation>البيان</translation>
    </message>
    <message>
        <source>Charged back</source>
        <translation>استرجعه البنك</translation>
    </message>
    <message>
        <source>Rebate by the regime</source>
        <translation>الحسم وفق الإطار التنظيمي</translation>
    </message>
    <message>
        <source>Collected now</source>
        <translation>المحصَّل الآن</translation>
    </message>
    <message>
        <source>Resold for</source>
        <translation>ثمن إعادة البيع</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>استيراد</translation>
    </message>
    <message>
        <source>Liable holders</source>
        <translation>من تجب عليهم</translation>
    </message>
    <message>
        <source>Outdated</source>
        <translation>متقادمة</translation>
    </message>
    <message>
        <source>Until now</source>
        <translation>حتى الآن</translation>
    </message>
    <message>
        <source>Approved</source>
        <translation>تم الاعتماد</translation>
    </message>
    <message>
        <source>Withdrawn</source>
        <translation>مسحوب</translation>
    </message>
    <message>
        <source>Audit entry %1 is missing.</source>
        <translation>بند التدقيق %1 مفقود.</translation>
    </message>
    <message>
        <source>Audit entry %1 has been changed: it does not match its hash.</source>
        <translation>غُيّر بند التدقيق %1: فهو لا يطابق بصمته.</translation>
    </message>
    <message>
        <source>The records behind audit entry %1 have been changed or removed (%2).</source>
        <translation>غُيّرت السجلات التي يوثّقها بند التدقيق %1 أو حُذفت (%2).</translation>
    </message>
    <message>
        <source>The table %1 has rows that no audit entry vouches for. They were added from outside Diwan, or the end of the audit log was removed.</source>
        <translation>في الجدول %1 صفوف لا يوثّقها أي بند تدقيق. فإما أنها أُضيفت من خارج ديوان، وإما أن نهاية سجل التدقيق حُذفت.</translation>
    </message>
    <message>
        <source>The checkpoint of audit entry %1 does not match its signature.</source>
        <translation>نقطة التحقق لبند التدقيق %1 لا تطابق توقيعها.</translation>
    </message>
    <message>
        <source>The checkpoint of %1 was signed for another book than this one.</source>
        <translation>نقطة التحقق المؤرخة في %1 وُقّعت لدفتر غير هذا.</translation>
    </message>
    <message>
        <source>The audit log ends at entry %1, but entry %2 was signed at %3. Its end was removed, or an older copy of the book was put back.</source>
        <translation>ينتهي سجل التدقيق عند البند %1، لكن البند %2 وُقّع في %3. فإما أن نهايته حُذفت، وإما أن نسخة أقدم من الدفتر وُضعت مكانه.</translation>
    </message>
    <message>
        <source>Audit entry %1 is not the one that was signed at %2. The log was rewritten, or an older copy was put back and worked in, at an entry from %3 to %1.</source>
        <translation>بند التدقيق %1 ليس البند الذي وُقّع في %2. أُعيدت كتابة السجل، أو وُضعت نسخة أقدم مكانه وجرى العمل فيها، عند أحد البنود من %3 إلى %1.</translation>
    </message>
    <message>
        <source>No checkpoint covers any entry, so a rewritten or shortened log would not show.</source>
        <translation>لا تغطي أي نقطة تحقق أي بند، فلن يُكشف السجل إن أُعيدت كتابته أو بُتر.</translation>
    </message>
    <message>
        <source>Signed checkpoints cover every entry.</source>
        <translation>تغطي نقاط التحقق الموقّعة كل البنود.</translation>
    </message>
    <message>
        <source>%1 is not a file that can be read.</source>
        <translation>%1 ليس ملفًا يمكن قراءته.</translation>
    </message>
    <message>
        <source>Line %1 of %2 is not a checkpoint.</source>
        <translation>السطر %1 من %2 ليس نقطة تحقق.</translation>
    </message>
    <message>
        <source>%1 holds no checkpoint.</source>
        <translation>لا يحوي %1 أي نقطة تحقق.</translation>
    </message>
    <message>
        <source>The audit log cannot be signed. %1: %2</source>
        <translation>يتعذر توقيع سجل التدقيق. %1: %2</translation>
    </message>
    <message>
        <source>The folder cannot be written to.</source>
        <translation>تتعذر الكتابة في المجلد.</translation>
    </message>
    <message>
        <source>It is damaged. Remove it, and a new key is made.</source>
        <translation>إنه تالف. احذفه ليُنشأ مفتاح جديد.</translation>
    </message>
    <message>
        <source>The folder of backups, %1, cannot be made. Check that %2 is there and can be written.</source>
        <translation>يتعذر إنشاء مجلد النسخ الاحتياطية %1. تحقق من أن %2 موجود وقابل للكتابة.</translation>
    </message>
    <message>
        <source>No backup was made. %1</source>
        <translation>لم تُنشأ نسخة احتياطية. %1</translation>
    </message>
    <message>
        <source>It was waiting when the backup was taken, and may have left since.</source>
        <translation>كانت تنتظر عند أخذ النسخة الاحتياطية، وربما أُرسلت بعدها.</translation>
    </message>
    <message>
        <source>%1 is not a Diwan book.</source>
        <translation>%1 ليس من دفاتر ديوان.</translation>
    </message>
    <message>
        <source>The book was restored on %1, to how it stood on %2.</source>
        <translation>استُعيد الدفتر في %1، إلى ما كان عليه في %2.</translation>
    </message>
    <message>
        <source>The gateway has yet to say what it charged and refunded since. Diwan goes on asking, and collects nothing on a schedule until then.</source>
        <translation>لم تُفد البوابة بعد بما خصمته وردّته منذ ذلك الحين. يواصل ديوان السؤال، ولا يجري أي تحصيل مجدول حتى تجيب.</translation>
    </message>
    <message>
        <source>Card payments that were made since, and wait in suspense: %1.</source>
        <translation>دفعات البطاقات التي تمت بعدها وتنتظر في الحساب المعلّق: %1.</translation>
    </message>
    <message>
        <source>What was there before is kept as %1.</source>
        <translation>حُفظ ما كان موجودًا من قبل باسم %1.</translation>
    </message>
    <message>
        <source>Card payments since the backup whose outcome is not known yet: %1.</source>
        <translation>دفعات البطاقات اللاحقة للنسخة الاحتياطية ولم تُعرف نتيجتها بعد: %1.</translation>
    </message>
    <message>
        <source>The gateway has too many payments to look through.</source>
        <translation>الدفعات لدى البوابة أكثر من أن تُستعرض.</translation>
    </message>
    <message>
        <source>The book is copied to %1, but others went on working in it. Entries of the audit log that the copy lacks: %2. To move the book, close it everywhere else and copy it again.</source>
        <translation>نُسخ الدفتر إلى %1، لكن آخرين واصلوا العمل فيه. بنود سجل التدقيق التي تنقص النسخة: %2. لنقل الدفتر، أغلقه في كل مكان آخر وانسخه من جديد.</translation>
    </message>
    <message>
        <source>The book is copied to %1, and verified. From now on work in only one of the two: both would give out the same receipt numbers.</source>
        <translation>نُسخ الدفتر إلى %1، وتم التحقق منه. اعمل من الآن في أحدهما فقط: وإلا أصدر كلاهما أرقام الإيصالات نفسها.</translation>
    </message>
    <message>
        <source>%1 is part of the book itself, and no backup.</source>
        <translation>%1 جزء من الدفتر نفسه، وليس نسخة احتياطية.</translation>
    </message>
    <message>
        <source>Name the book&apos;s file, and not a folder.</source>
        <translation>حدد ملف الدفتر، لا مجلدًا.</translation>
    </message>
    <message>
        <source>%1 is part of another book. Name the book itself.</source>
        <translation>%1 جزء من دفتر آخر. حدد الدفتر نفسه.</translation>
    </message>
    <message>
        <source>%1 is open. Close it in every program, and then restore it.</source>
        <translation>%1 مفتوح. أغلقه في كل البرامج، ثم استعده.</translation>
    </message>
    <message>
        <source>It is damaged, cut short, or some other file.</source>
        <translation>إنه تالف أو مبتور أو ملف من نوع آخر.</translation>
    </message>
    <message>
        <source>%1 cannot be restored, and nothing was changed. %2</source>
        <translation>تتعذر استعادة %1، ولم يتغير شيء. %2</translation>
    </message>
    <message>
        <source>The backup is of another book than %1. Restore it under a name of its own.</source>
        <translation>النسخة الاحتياطية لدفتر غير %1. استعدها باسم خاص بها.</translation>
    </message>
    <message>
        <source>%1 cannot be set aside: %2.</source>
        <translation>تتعذر تنحية %1 جانبًا: %2.</translation>
    </message>
    <message>
        <source>It was waiting when the backup was taken, and may have been carried out since.</source>
        <translation>كان ينتظر عند أخذ النسخة الاحتياطية، وربما نُفذ بعدها.</translation>
    </message>
    <message>
        <source>A backup is a file on this computer, and has no address.</source>
        <translation>النسخة الاحتياطية ملف على هذا الحاسوب، وليس لها عنوان.</translation>
    </message>
    <message>
        <source>There is no backup at %1.</source>
        <translation>لا توجد نسخة احتياطية في %1.</translation>
    </message>
    <message>
        <source>There is no backup in %1. If you have one elsewhere, restore that.</source>
        <translation>لا توجد نسخة احتياطية في %1. إن كانت لديك نسخة في مكان آخر فاستعدها.</translation>
    </message>
    <message>
        <source>Its last backup is of %1. To restore it, and keep what is there now, use the welcome page or: diwan-cli restore &quot;%2&quot;</source>
        <translation>آخر نسخة احتياطية له بتاريخ %1. لاستعادتها مع حفظ الموجود الآن، استخدم صفحة الترحيب أو: diwan-cli restore &quot;%2&quot;</translation>
    </message>
    <message>
        <source>Access denied: this book has several operators. Name one of its administrators.</source>
        <translation>الوصول مرفوض: لهذا الدفتر عدة مشغّلين. حدد أحد مسؤوليه.</translation>
    </message>
    <message>
        <source>Access denied: a restore needs the password of %1.</source>
        <translation>الوصول مرفوض: تتطلب الاستعادة كلمة مرور %1.</translation>
    </message>
    <message>
        <source>The row has a debit too.</source>
        <translation>في الصف مبلغ مدين أيضًا.</translation>
    </message>
    <message>
        <source>The row has no amount, and no column was found for this side. Name it with --map %1=HEADER.</source>
        <translation>لا مبلغ في الصف، ولم يُعثر على عمود لهذا الجانب. حدده بالخيار --map %1=HEADER.</translation>
    </message>
    <message>
        <source>Its status says that the bank has not booked it.</source>
        <translation>تفيد حالته أن البنك لم يقيّده.</translation>
    </message>
    <message>
        <source>Its amount is zero.</source>
        <translation>مبلغه صفر.</translation>
    </message>
    <message>
        <source>It has no amount.</source>
        <translation>لا مبلغ فيه.</translation>
    </message>
    <message>
        <source>This day is still to come.</source>
        <translation>لم يأت هذا اليوم بعد.</translation>
    </message>
    <message>
        <source>The statement %1 of %2: %3</source>
        <translation>الكشف %1 بتاريخ %2: %3</translation>
    </message>
    <message>
        <source>The column %1 parts the file into several of your accounts. If it is the other party&apos;s, name your own account.</source>
        <translation>يقسم العمود %1 الملف على عدة حسابات لك. فإن كان يخص الطرف الآخر، فحدد حسابك أنت.</translation>
    </message>
    <message>
        <source>No column of names, descriptions or references was found to match entries by.</source>
        <translation>لم يُعثر على عمود أسماء أو أوصاف أو مراجع تُطابق به الحركات.</translation>
    </message>
    <message>
        <source>Every entry was read as money coming in. If a column tells debits from credits, map it as the direction.</source>
        <translation>قُرئت كل الحركات على أنها واردة. إن كان هناك عمود يميز المدين من الدائن، فعيّنه للاتجاه.</translation>
    </message>
    <message>
        <source>Statement import</source>
        <translation>استيراد كشف</translation>
    </message>
    <message>
        <source>Entry %1 of this import is matched. Unmatch it first.</source>
        <translation>الحركة %1 من هذا الاستيراد مطابَقة. ألغِ مطابقتها أولًا.</translation>
    </message>
    <message>
        <source>Job %1 imported a statement that shares entries with this one. Undo that first.</source>
        <translation>استوردت المهمة %1 كشفًا يشترك مع هذا في حركات. تراجع عنها أولًا.</translation>
    </message>
    <message>
        <source>The bank&apos;s entries have lost some of their texts. Check the book.</source>
        <translation>فقدت الحركات البنكية بعض نصوصها. افحص الدفتر.</translation>
    </message>
    <message>
        <source>No statement has an entry %1.</source>
        <translation>ليس في أي كشف حركة برقم %1.</translation>
    </message>
    <message>
        <source>Difference before the first statement</source>
        <translation>الفرق قبل أول كشف</translation>
    </message>
    <message>
        <source>Gaps in or between the statements</source>
        <translation>فجوات في الكشوف أو بينها</translation>
    </message>
    <message>
        <source>Money in at the bank, not in the book</source>
        <translation>وارد لدى البنك، ليس في الدفتر</translation>
    </message>
    <message>
        <source>Money out at the bank, not in the book</source>
        <translation>صادر لدى البنك، ليس في الدفتر</translation>
    </message>
    <message>
        <source>Money in by the book, not at the bank</source>
        <translation>وارد في الدفتر، ليس لدى البنك</translation>
    </message>
    <message>
        <source>Money out by the book, not at the bank</source>
        <translation>صادر في الدفتر، ليس لدى البنك</translation>
    </message>
    <message>
        <source>Matched or undone, but on a later day</source>
        <translation>طوبق أو أُلغي، لكن في يوم لاحق</translation>
    </message>
    <message>
        <source>No statement in %1 has been imported.</source>
        <translation>لم يُستورد أي كشف بعملة %1.</translation>
    </message>
    <message>
        <source>It is in %1, and has entries in another currency.</source>
        <translation>عملته %1، وفيه حركات بعملة أخرى.</translation>
    </message>
    <message>
        <source>Its entries come to %1, and it closes in another currency, at %2.</source>
        <translation>مجموع حركاته %1، ورصيده الختامي بعملة أخرى، وهو %2.</translation>
    </message>
    <message>
        <source>Its opening balance and entries come to %1, and it closes at %2: a gap of %3.</source>
        <translation>مجموع رصيده الافتتاحي وحركاته %1، ورصيده الختامي %2: بفجوة قدرها %3.</translation>
    </message>
    <message>
        <source>It has no closing balance, and may be cut short.</source>
        <translation>ليس له رصيد ختامي، وقد يكون مبتورًا.</translation>
    </message>
    <message>
        <source>An earlier file had an entry of this day and amount.</source>
        <translation>في ملف سابق حركة باليوم والمبلغ نفسيهما.</translation>
    </message>
    <message>
        <source>Entries that have the day and amount of one from a file of another format or account name: %1. If the files are of one account, use --matches skip; if not, use --matches import.</source>
        <translation>الحركات التي توافق في اليوم والمبلغ حركة من ملف يختلف في الصيغة أو اسم الحساب: %1. إن كانت الملفات لحساب واحد فاستخدم --matches skip؛ وإلا فاستخدم --matches import.</translation>
    </message>
    <message>
        <source>To go by the signs alone, give --map direction=</source>
        <translation>للاعتماد على الإشارات وحدها، استخدم --map direction=</translation>
    </message>
    <message>
        <source>This does not say whether the money came in or went out. Write D or C.</source>
        <translation>لا يبيّن هذا هل المبلغ وارد أم صادر. اكتب D أو C.</translation>
    </message>
    <message>
        <source>The amount&apos;s sign goes against those of the other rows.</source>
        <translation>إشارة المبلغ تخالف إشارات بقية الصفوف.</translation>
    </message>
    <message>
        <source>Statuses that were taken to mean booked: %1.</source>
        <translation>الحالات التي عُدّت بمعنى «مقيد»: %1.</translation>
    </message>
    <message>
        <source>The file has debits with no minus, which its format makes money coming in. Check them.</source>
        <translation>في الملف مبالغ مدينة بلا إشارة سالب، وصيغته تجعلها واردة. تحقق منها.</translation>
    </message>
    <message>
        <source>A match needs entries of one currency.</source>
        <translation>تتطلب المطابقة حركات بعملة واحدة.</translation>
    </message>
    <message>
        <source>The bank&apos;s side less the book&apos;s is %1. A match needs them equal.</source>
        <translation>جانب البنك ناقصًا جانب الدفتر يساوي %1. وتتطلب المطابقة تساويهما.</translation>
    </message>
    <message>
        <source>Entry %1 is already in match %2.</source>
        <translation>الحركة %1 داخلة في المطابقة %2 من قبل.</translation>
    </message>
    <message>
        <source>Journal entry %1 is already matched, or undone.</source>
        <translation>قيد اليومية %1 مطابَق من قبل، أو متراجَع عنه.</translation>
    </message>
    <message>
        <source>No journal entry %1 moves the bank account in %2.</source>
        <translation>لا يوجد قيد يومية برقم %1 يحرّك حساب البنك بعملة %2.</translation>
    </message>
    <message>
        <source>There is no match %1, or it was taken back.</source>
        <translation>لا توجد مطابقة برقم %1، أو أنها أُلغيت.</translation>
    </message>
    <message>
        <source>Matches %1 and %2 share an entry.</source>
        <translation>تشترك المطابقتان %1 و%2 في حركة.</translation>
    </message>
    <message>
        <source>The text of the bank&apos;s entry %1 is missing.</source>
        <translation>نص الحركة البنكية %1 مفقود.</translation>
    </message>
    <message>
        <source>on the same day</source>
        <translation>في اليوم نفسه</translation>
    </message>
    <message numerus="yes">
        <source>%Ln days apart</source>
        <translation>
            <numerusform>في اليوم نفسه</numerusform>
            <numerusform>بفارق يوم</numerusform>
            <numerusform>بفارق يومين</numerusform>
            <numerusform>بفارق %Ln أيام</numerusform>
            <numerusform>بفارق %Ln يومًا</numerusform>
            <numerusform>بفارق %Ln يوم</numerusform>
        </translation>
    </message>
    <message>
        <source>The only one of this amount, %1. Nothing else ties them.</source>
        <translation>الوحيد بهذا المبلغ، %1. ولا رابط آخر بينهما.</translation>
    </message>
    <message>
        <source>The entry quotes %1, and the amount is the same, %2.</source>
        <translation>تذكر الحركة المرجع %1، والمبلغ نفسه، %2.</translation>
    </message>
    <message>
        <source>The entry names %1, and the amount is the same, %2.</source>
        <translation>تذكر الحركة الاسم %1، والمبلغ نفسه، %2.</translation>
    </message>
    <message>
        <source>By reference</source>
        <translation>بالمرجع</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>بالاسم</translation>
    </message>
    <message>
        <source>By amount</source>
        <translation>بالمبلغ</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>يدويًا</translation>
    </message>
    <message>
        <source>Booked from it</source>
        <translation>قُيد منها</translation>
    </message>
    <message>
        <source>A match has at most %1 entries.</source>
        <translation>أقصى عدد للحركات في المطابقة %1.</translation>
    </message>
    <message>
        <source>Entry %1 is money going out.</source>
        <translation>الحركة %1 مبلغ صادر.</translation>
    </message>
    <message>
        <source>Balances brought forward</source>
        <translation>أرصدة مدوَّرة</translation>
    </message>
    <message>
        <source>Only the journal is exported to hledger.</source>
        <translation>لا يُصدَّر إلى hledger إلا اليومية.</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>اليومية</translation>
    </message>
    <message>
        <source>Trial balance</source>
        <translation>ميزان المراجعة</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>الكشف</translation>
    </message>
    <message>
        <source>A PDF holds up to %1 entries or lines, and this has %2. Choose fewer days, or another format.</source>
        <translation>يتسع ملف PDF لما يصل إلى %1 من القيود أو الأسطر، والعدد هنا %2. اختر أيامًا أقل، أو صيغة أخرى.</translation>
    </message>
    <message>
        <source>Reading the ledger</source>
        <translation>قراءة دفتر الأستاذ</translation>
    </message>
    <message>
        <source>Ledger export</source>
        <translation>تصدير دفتر الأستاذ</translation>
    </message>
    <message>
        <source>Writing the file</source>
        <translation>كتابة الملف</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 إلى %2</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>من %1</translation>
    </message>
    <message>
        <source>Up to %1</source>
        <translation>حتى %1</translation>
    </message>
    <message>
        <source>All dates</source>
        <translation>كل التواريخ</translation>
    </message>
    <message>
        <source>%1 Dr</source>
        <translation>%1 مدين</translation>
    </message>
    <message>
        <source>%1 Cr</source>
        <translation>%1 دائن</translation>
    </message>
    <message>
        <source>At the end of %1</source>
        <translation>في نهاية %1</translation>
    </message>
    <message>
        <source>The debits and credits are not equal. Check the book.</source>
        <translation>المدين والدائن غير متساويين. افحص الدفتر.</translation>
    </message>
    <message>
        <source>Nothing had been posted.</source>
        <translation>لم يكن قد رُحّل شيء.</translation>
    </message>
    <message>
        <source>Description and accounts</source>
        <translation>الوصف والحسابات</translation>
    </message>
    <message>
        <source>Only from</source>
        <translation>من هذا المصدر فقط</translation>
    </message>
    <message>
        <source>Only with the account</source>
        <translation>لهذا الحساب فقط</translation>
    </message>
    <message>
        <source>Only with the fund</source>
        <translation>لهذا الصندوق فقط</translation>
    </message>
    <message>
        <source>Only matching</source>
        <translation>ما يطابق فقط</translation>
    </message>
    <message>
        <source>There are no such entries.</source>
        <translation>لا توجد قيود كهذه.</translation>
    </message>
    <message>
        <source>Fund statement</source>
        <translation>كشف صندوق</translation>
    </message>
    <message>
        <source>Account statement</source>
        <translation>كشف حساب</translation>
    </message>
    <message>
        <source>Totals and closing balance</source>
        <translation>الإجماليات والرصيد الختامي</translation>
    </message>
    <message>
        <source>Account title</source>
        <translation>عنوان الحساب</translation>
    </message>
    <message>
        <source>This is a control account: only its own records post to it.</source>
        <translation>هذا حساب مراقبة: لا تُرحَّل إليه إلا سجلاته.</translation>
    </message>
    <message>
        <source>A manual entry can only move a fund&apos;s money between cash, bank and card.</source>
        <translation>لا ينقل القيد اليدوي مال الصندوق إلا بين النقد والبنك والبطاقات.</translation>
    </message>
    <message>
        <source>A line has either a debit or a credit.</source>
        <translation>السطر إما مدين وإما دائن.</translation>
    </message>
    <message>
        <source>The debits come to %1, and the credits to %2. They must be equal.</source>
        <translation>مجموع المدين %1، ومجموع الدائن %2. ويجب أن يتساويا.</translation>
    </message>
    <message>
        <source>The lines of the %1 fund are out of balance by %2. A manual entry cannot change what a fund holds.</source>
        <translation>أسطر صندوق %1 غير متوازنة بفرق %2. لا يمكن لقيد يدوي أن يغيّر رصيد صندوق.</translation>
    </message>
    <message>
        <source>An entry has from 2 to %1 lines.</source>
        <translation>عدد أسطر القيد من 2 إلى %1.</translation>
    </message>
    <message>
        <source>Entry %1 is not a manual one. Correct its own record instead: %2.</source>
        <translation>القيد %1 ليس يدويًا. صحح سجله بدلًا من ذلك: %2.</translation>
    </message>
    <message>
        <source>Entry %1 has been reversed, or is itself a reversal.</source>
        <translation>القيد %1 معكوس، أو هو نفسه قيد عكسي.</translation>
    </message>
    <message>
        <source>At most %1 accounts can be added.</source>
        <translation>أقصى عدد للحسابات التي يمكن إضافتها %1.</translation>
    </message>
    <message>
        <source>Reversal of entry %1: %2</source>
        <translation>عكس القيد %1: %2</translation>
    </message>
    <message>
        <source>This is not a Hijri month. Write its year and number, as in 1447-09.</source>
        <translation>هذا ليس شهرًا هجريًا. اكتب سنته ورقمه، مثل 1447-09.</translation>
    </message>
    <message>
        <source>%1 %2 now has %3 days, so the month on its other side may need a sighting too.</source>
        <translation>صار عدد أيام %1 %2 هو %3، فقد يحتاج الشهر المجاور له من الجهة الأخرى إلى رؤية أيضًا.</translation>
    </message>
    <message>
        <source>Choose transfer, cash or cheque.</source>
        <translation>اختر transfer أو cash أو cheque.</translation>
    </message>
    <message>
        <source>The book has no payment %1 to charity.</source>
        <translation>ليس في الدفتر دفعة خيرات برقم %1.</translation>
    </message>
    <message>
        <source>Only %1 is held for charity on every day from %2.</source>
        <translation>المحفوظ للخيرات في كل يوم منذ %2 هو %1 فقط.</translation>
    </message>
    <message>
        <source>Payment %1 is a reversal, or was already reversed.</source>
        <translation>الدفعة %1 قيد عكسي، أو سبق عكسها.</translation>
    </message>
    <message>
        <source>Contract %1 is %2, and has no instalments to collect.</source>
        <translation>العقد %1 في حالة «%2»، ولا أقساط فيه للتحصيل.</translation>
    </message>
    <message>
        <source>Instalments that did not reach the gateway: %1.</source>
        <translation>الأقساط التي لم تصل إلى البوابة: %1.</translation>
    </message>
    <message>
        <source>Instalment collection</source>
        <translation>تحصيل الأقساط</translation>
    </message>
    <message>
        <source>Charge the saved cards</source>
        <translation>الخصم من البطاقات المحفوظة</translation>
    </message>
    <message>
        <source>This book has neither a mail server nor SMS set up.</source>
        <translation>لم يُهيأ لهذا الدفتر خادم بريد ولا خدمة رسائل نصية.</translation>
    </message>
    <message>
        <source>Instalment reminders</source>
        <translation>تذكيرات الأقساط</translation>
    </message>
    <message>
        <source>Write the reminders</source>
        <translation>كتابة التذكيرات</translation>
    </message>
    <message>
        <source>Customers reminded: %1.</source>
        <translation>العملاء الذين ذُكّروا: %1.</translation>
    </message>
    <message>
        <source>The schedule of contract %1 does not add up to its price.</source>
        <translation>مجموع أقساط العقد %1 لا يساوي ثمنه.</translation>
    </message>
    <message>
        <source>The stored standing of contract %1 is not what its entries give.</source>
        <translation>الوضع المحفوظ للعقد %1 يخالف ما تعطيه قيوده.</translation>
    </message>
    <message>
        <source>Contract import</source>
        <translation>استيراد عقود</translation>
    </message>
    <message>
        <source>It is not in the cost&apos;s currency.</source>
        <translation>ليس بعملة التكلفة.</translation>
    </message>
    <message>
        <source>Give what has been paid of the instalments, even if it is 0.</source>
        <translation>أدخل ما سُدد من الأقساط، ولو كان 0.</translation>
    </message>
    <message>
        <source>A running contract has paid from 0 to less than its instalments, %1.</source>
        <translation>المسدَّد في العقد الساري من 0 إلى ما دون مجموع أقساطه، وهو %1.</translation>
    </message>
    <message>
        <source>The terms and what is paid leave %1.</source>
        <translation>المتبقي بحسب الشروط والمسدَّد %1.</translation>
    </message>
    <message>
        <source>A row above has another contract with this number.</source>
        <translation>في صف سابق عقد آخر بهذا الرقم.</translation>
    </message>
    <message>
        <source>The book has this number, with other terms or payments.</source>
        <translation>هذا الرقم موجود في الدفتر، بشروط أو دفعات أخرى.</translation>
    </message>
    <message>
        <source>The period up to %1 is closed.</source>
        <translation>أُقفلت الفترة حتى %1.</translation>
    </message>
    <message>
        <source>The price is paid in full.</source>
        <translation>سُدد الثمن بالكامل.</translation>
    </message>
    <message>
        <source>%1 is outstanding, of which %2 is due on %3.</source>
        <translation>المتبقي %1، يستحق منه %2 في %3.</translation>
    </message>
    <message>
        <source>A late charge of %1 is owed.</source>
        <translation>هناك غرامة تأخير مستحقة قدرها %1.</translation>
    </message>
    <message>
        <source>%1 is yours, and can be refunded.</source>
        <translation>لكم %1، ويمكن ردّه.</translation>
    </message>
    <message>
        <source>%1 has sold you %2 for %3: its cost of %4 and a profit of %5. You paid %6 down. The first instalment, %7, is due on %8.</source>
        <translation>باعتكم %1 الأصل %2 بثمن %3: تكلفته %4 وربح قدره %5. ودفعتم %6 مقدمًا. يستحق القسط الأول، وقدره %7، في %8.</translation>
    </message>
    <message>
        <source>%1 holds your security deposit of %2, received on %3.</source>
        <translation>تحتفظ %1 بهامش الجدية الخاص بكم وقدره %2، المستلَم في %3.</translation>
    </message>
    <message>
        <source>%1 received your payment of %2 on %3.</source>
        <translation>استلمت %1 دفعتكم البالغة %2 في %3.</translation>
    </message>
    <message>
        <source>%1 refunded you %2 on %3.</source>
        <translation>ردّت إليكم %1 مبلغ %2 في %3.</translation>
    </message>
    <message>
        <source>%1 had a discount of %2 from the supplier on %3, and has lowered your price.</source>
        <translation>حصلت %1 على خصم قدره %2 من المورّد في %3، فخفضت الثمن لكم.</translation>
    </message>
    <message>
        <source>%1 waived %2 on %3.</source>
        <translation>أسقطت %1 مبلغ %2 في %3.</translation>
    </message>
    <message>
        <source>%1 rescheduled %2 on %3, and added nothing to it.</source>
        <translation>أعادت %1 جدولة %2 في %3، دون أي زيادة عليه.</translation>
    </message>
    <message>
        <source>%1 reversed your payment of %2 on %3.</source>
        <translation>عكست %1 دفعتكم البالغة %2 في %3.</translation>
    </message>
    <message>
        <source>Contract %1 is active</source>
        <translation>تم تفعيل العقد %1</translation>
    </message>
    <message>
        <source>Contract %1: %2</source>
        <translation>العقد %1: %2</translation>
    </message>
    <message>
        <source>Contract %1: an instalment is overdue</source>
        <translation>العقد %1: قسط متأخر</translation>
    </message>
    <message>
        <source>%1 of contract %2 with %3 is overdue, since %4. If you are in hardship, please tell us.</source>
        <translation>تأخر سداد %1 من العقد %2 مع %3، منذ %4. إن كنتم في عسرة فنرجو إبلاغنا.</translation>
    </message>
    <message>
        <source>Contract %1: an instalment is due</source>
        <translation>العقد %1: قسط مستحق</translation>
    </message>
    <message>
        <source>%1 of contract %2 with %3 will be collected from your card on %4.</source>
        <translation>سيُحصَّل %1 من العقد %2 مع %3 من بطاقتكم في %4.</translation>
    </message>
    <message>
        <source>%1 of contract %2 with %3 is due on %4.</source>
        <translation>يستحق %1 من العقد %2 مع %3 في %4.</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>الرقم</translation>
    </message>
    <message>
        <source>Instalment</source>
        <translation>القسط</translation>
    </message>
    <message>
        <source>Left to pay</source>
        <translation>الباقي للسداد</translation>
    </message>
    <message>
        <source>The institution buys the asset and takes possession of it, and only then sells it at this price. Once it is sold, the price never rises.</source>
        <translation>تشتري المؤسسة الأصل وتقبضه، ولا تبيعه بهذا الثمن إلا بعد ذلك. ومتى تم البيع فلا يزيد الثمن أبدًا.</translation>
    </message>
    <message>
        <source>Murabaha quote</source>
        <translation>عرض سعر مرابحة</translation>
    </message>
    <message>
        <source>QUOTE: this is not a sale, and binds nobody.</source>
        <translation>عرض سعر: هذا ليس بيعًا، ولا يلزم أحدًا.</translation>
    </message>
    <message>
        <source>Murabaha disclosure</source>
        <translation>إفصاح المرابحة</translation>
    </message>
    <message>
        <source>Contract %1</source>
        <translation>العقد %1</translation>
    </message>
    <message>
        <source>%1, which has lowered the price from %2</source>
        <translation>%1، وقد خفض الثمن من %2</translation>
    </message>
    <message>
        <source>Early settlement</source>
        <translation>السداد المبكر</translation>
    </message>
    <message>
        <source>Letter of settlement</source>
        <translation>خطاب المخالصة</translation>
    </message>
    <message>
        <source>Payable on %1</source>
        <translation>الواجب دفعه في %1</translation>
    </message>
    <message>
        <source>Forgiven</source>
        <translation>المسقَط</translation>
    </message>
    <message>
        <source>Rebate (ibra&apos;)</source>
        <translation>الحسم (الإبراء)</translation>
    </message>
    <message>
        <source>Refunded from a payment that was later reversed</source>
        <translation>مسترَد من دفعة عُكست لاحقًا</translation>
    </message>
    <message>
        <source>The price is paid in full, and no instalment is owed.</source>
        <translation>سُدد الثمن بالكامل، ولا قسط مستحق.</translation>
    </message>
    <message>
        <source>Paying this amount on that day closes the contract. On another day, or after another payment, the amount may differ.</source>
        <translation>بسداد هذا المبلغ في ذلك اليوم يُقفل العقد. وقد يختلف المبلغ في يوم آخر، أو بعد دفعة أخرى.</translation>
    </message>
    <message>
        <source>A contract with this number already exists.</source>
        <translation>يوجد عقد بهذا الرقم من قبل.</translation>
    </message>
    <message>
        <source>The book has no contract %1.</source>
        <translation>ليس في الدفتر عقد برقم %1.</translation>
    </message>
    <message>
        <source>Contract %1 is damaged. Check the book.</source>
        <translation>العقد %1 تالف. افحص الدفتر.</translation>
    </message>
    <message>
        <source>The supplier cannot be the customer: that would be a buy-back, not a murabaha.</source>
        <translation>لا يجوز أن يكون المورّد هو العميل: فذلك بيع عِينة، لا مرابحة.</translation>
    </message>
    <message>
        <source>Contract %1 has no payment with the key %2. An entry can also be given by its number, as #7.</source>
        <translation>ليس في العقد %1 دفعة بالمفتاح %2. ويمكن أيضًا تحديد القيد برقمه، مثل #7.</translation>
    </message>
    <message>
        <source>A card payment for contract %1 is pending. It will be recorded if the gateway made it; try again after that.</source>
        <translation>للعقد %1 دفعة بطاقة قيد المعالجة. ستُسجل إن كانت البوابة قد نفذتها؛ أعد المحاولة بعد ذلك.</translation>
    </message>
    <message>
        <source>Contract %1 has changed meanwhile, and nothing was done. Close this form, and look at the contract again.</source>
        <translation>تغيّر العقد %1 في هذه الأثناء، ولم يُنفذ شيء. أغلق هذا النموذج، وراجع العقد من جديد.</translation>
    </message>
    <message>
        <source>The gateway gave no reference for this payment to refund.</source>
        <translation>لم تعطِ البوابة مرجعًا تُسترد به هذه الدفعة.</translation>
    </message>
    <message>
        <source>%1, %2: %3 (no. %4)</source>
        <translation>%1، %2: %3 (رقم %4)</translation>
    </message>
    <message>
        <source>Contract adjustment</source>
        <translation>تعديل على عقد</translation>
    </message>
    <message>
        <source>%1, %2: follows from %3 (no. %4)</source>
        <translation>%1، %2: ناتج عن %3 (رقم %4)</translation>
    </message>
    <message>
        <source>Profit earned, at the close of %1. Contracts: %2</source>
        <translation>الربح المحقق، عند إقفال %1. العقود: %2</translation>
    </message>
    <message>
        <source>Day close</source>
        <translation>إقفال اليوم</translation>
    </message>
    <message>
        <source>Late charges given to %1</source>
        <translation>غرامات تأخير صُرفت إلى %1</translation>
    </message>
    <message>
        <source>Reversal of a payment to %1</source>
        <translation>عكس دفعة إلى %1</translation>
    </message>
    <message>
        <source>Charity</source>
        <translation>الخيرات</translation>
    </message>
    <message>
        <source>Contract %1 of this import has had a payment or another entry since, so the import cannot be undone.</source>
        <translation>سُجلت على العقد %1 من هذا الاستيراد دفعة أو قيد آخر بعده، فلا يمكن التراجع عن الاستيراد.</translation>
    </message>
    <message>
        <source>Day close for %1</source>
        <translation>إقفال يوم %1</translation>
    </message>
    <message>
        <source>Begin the day&apos;s ageing</source>
        <translation>بدء حساب أعمار الديون لليوم</translation>
    </message>
    <message>
        <source>Earn profit and age arrears</source>
        <translation>إثبات الربح وحساب أعمار المتأخرات</translation>
    </message>
    <message>
        <source>%1 is closed.</source>
        <translation>أُقفل يوم %1.</translation>
    </message>
    <message>
        <source>Contract %1 is in %2.</source>
        <translation>العقد %1 بعملة %2.</translation>
    </message>
    <message>
        <source>The asset was bought. Give what it fetched, resold or returned.</source>
        <translation>سبق شراء الأصل. أدخل حصيلته من إعادة بيعه أو ردّه.</translation>
    </message>
    <message>
        <source>Write a month as YYYY-MM.</source>
        <translation>اكتب الشهر بالصيغة YYYY-MM.</translation>
    </message>
    <message>
        <source>At most %1 can go back to a card at once. Refund the rest in cash, or by transfer or cheque.</source>
        <translation>أقصى ما يُرد إلى البطاقة في المرة الواحدة %1. رُد الباقي نقدًا أو بتحويل أو شيك.</translation>
    </message>
    <message>
        <source>Some of this payment has been refunded already. It can be reversed only if the card&apos;s bank has charged it back.</source>
        <translation>سبق استرداد جزء من هذه الدفعة. لا يمكن عكسها إلا إذا استرجعها بنك البطاقة.</translation>
    </message>
    <message>
        <source>The demo never runs on a real book.</source>
        <translation>لا يعمل العرض التجريبي على دفتر حقيقي أبدًا.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>تتعذر كتابة %1: %2</translation>
    </message>
    <message>
        <source>%1 · page %2 of %3</source>
        <translation>%1 · صفحة %2 من %3</translation>
    </message>
    <message>
        <source>There is no such file, or it cannot be read.</source>
        <translation>الملف غير موجود، أو تتعذر قراءته.</translation>
    </message>
    <message>
        <source>A logo is a PNG or a JPEG file.</source>
        <translation>يجب أن يكون الشعار ملف PNG أو JPEG.</translation>
    </message>
    <message>
        <source>A logo has at most 5 MB, and 5,000 pixels a side.</source>
        <translation>الحد الأقصى للشعار 5 ميغابايت، و5,000 بكسل للضلع.</translation>
    </message>
    <message>
        <source>The picture is damaged.</source>
        <translation>الصورة تالفة.</translation>
    </message>
    <message>
        <source>DEMO: no real money moved.</source>
        <translation>عرض تجريبي: لم تتحرك أموال حقيقية.</translation>
    </message>
    <message>
        <source>The gifts entered number %1.</source>
        <translation>عدد التبرعات المدخلة %1.</translation>
    </message>
    <message>
        <source>This donor&apos;s cheque is in the batch already.</source>
        <translation>شيك هذا المتبرع موجود في الحافظة من قبل.</translation>
    </message>
    <message>
        <source>The gifts entered come to %1, which is %2 more.</source>
        <translation>مجموع التبرعات المدخلة %1، بزيادة %2.</translation>
    </message>
    <message>
        <source>The gifts entered come to %1, which is %2 less.</source>
        <translation>مجموع التبرعات المدخلة %1، بنقص %2.</translation>
    </message>
    <message>
        <source>The card gateway did not answer.</source>
        <translation>لم تستجب بوابة البطاقات.</translation>
    </message>
    <message>
        <source>%1 Of the rows in hand, charged: %2; not charged: %3; not known yet: %4.</source>
        <translation>%1 من الصفوف الجارية، ما خُصم: %2؛ ما لم يُخصم: %3؛ ما لم يُعرف بعد: %4.</translation>
    </message>
    <message>
        <source>Donation import by card</source>
        <translation>استيراد تبرعات بالبطاقة</translation>
    </message>
    <message>
        <source>Donation import</source>
        <translation>استيراد تبرعات</translation>
    </message>
    <message>
        <source>This book has no mail server or SMS service set up.</source>
        <translation>لم يُهيأ لهذا الدفتر خادم بريد أو خدمة رسائل نصية.</translation>
    </message>
    <message>
        <source>The import stopped, as another was made since it began.</source>
        <translation>توقف الاستيراد، لأن استيرادًا آخر جرى بعد بدئه.</translation>
    </message>
    <message>
        <source>No donor column was found, so every gift is anonymous.</source>
        <translation>لم يُعثر على عمود للمتبرع، فكل التبرعات باسم فاعل خير.</translation>
    </message>
    <message>
        <source>Funds that the file adds to the book: %1.</source>
        <translation>الصناديق التي يضيفها الملف إلى الدفتر: %1.</translation>
    </message>
    <message>
        <source>Rows that are marked as test payments, and counted as real: %1.</source>
        <translation>الصفوف الموسومة بأنها دفعات اختبارية واحتُسبت حقيقية: %1.</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>لم يُستورد شيء.</translation>
    </message>
    <message>
        <source>Card payment %1 does not match a donation.</source>
        <translation>دفعة البطاقة %1 لا تطابق تبرعًا.</translation>
    </message>
    <message>
        <source>Card payment %1 does not match a refund.</source>
        <translation>دفعة البطاقة %1 لا تطابق استردادًا.</translation>
    </message>
    <message>
        <source>The receipts of %1 have a gap: there are %2, and the last is number %3.</source>
        <translation>في إيصالات %1 فجوة: عددها %2، ورقم آخرها %3.</translation>
    </message>
    <message>
        <source>Reading the donations</source>
        <translation>قراءة التبرعات</translation>
    </message>
    <message>
        <source>Left out %1</source>
        <translation>استُبعد %1</translation>
    </message>
    <message>
        <source>It is marked as a test, so no card is charged.</source>
        <translation>موسوم بأنه اختباري، فلا يُخصم من أي بطاقة.</translation>
    </message>
    <message>
        <source>Its status is %1, so no card is charged. To ignore the column, use --map status=</source>
        <translation>حالته %1، فلا يُخصم من أي بطاقة. لتجاهل العمود، استخدم --map status=</translation>
    </message>
    <message>
        <source>Its status does not say that it is still to be paid.</source>
        <translation>لا تفيد حالته أنه لم يُدفع بعد.</translation>
    </message>
    <message>
        <source>Its status is %1.</source>
        <translation>حالته %1.</translation>
    </message>
    <message>
        <source>Its status, %1, is not known to mean completed. To ignore the column, use --map status=</source>
        <translation>حالته %1 لا يُعرف أنها تعني الاكتمال. لتجاهل العمود، استخدم --map status=</translation>
    </message>
    <message>
        <source>Its status is not known to mean completed.</source>
        <translation>لا يُعرف أن حالته تعني الاكتمال.</translation>
    </message>
    <message>
        <source>Its amount is negative.</source>
        <translation>مبلغه سالب.</translation>
    </message>
    <message>
        <source>This fund is closed to new gifts.</source>
        <translation>هذا الصندوق مغلق أمام التبرعات الجديدة.</translation>
    </message>
    <message>
        <source>Only a gift to the zakat fund pays a holder&apos;s zakat.</source>
        <translation>لا تُسدد زكاة المالك إلا بما يُدفع إلى صندوق الزكاة.</translation>
    </message>
    <message>
        <source>Receipt %1 already pays another holder&apos;s zakat. Release it first.</source>
        <translation>الإيصال %1 مخصص لزكاة مالك آخر. ألغِ تخصيصه أولًا.</translation>
    </message>
    <message>
        <source>Anonymous</source>
        <translation>فاعل خير</translation>
    </message>
    <message>
        <source>Donation</source>
        <translation>تبرع</translation>
    </message>
    <message>
        <source>Gift from %1, receipt %2</source>
        <translation>تبرع من %1، الإيصال %2</translation>
    </message>
    <message>
        <source>Refund to %1, receipt %2</source>
        <translation>ردّ إلى %1، الإيصال %2</translation>
    </message>
    <message>
        <source>Import undone for %1, receipt %2</source>
        <translation>تراجع عن استيراد تبرع %1، الإيصال %2</translation>
    </message>
    <message>
        <source>Job %1 charged cards, so real money moved. Refund its gifts instead.</source>
        <translation>خصمت المهمة %1 من بطاقات، فتحركت أموال حقيقية. رُد تبرعاتها بدلًا من ذلك.</translation>
    </message>
    <message>
        <source>Gift %1 of this import has been refunded since, so the import cannot be undone.</source>
        <translation>استُرد التبرع %1 من هذا الاستيراد بعده، فلا يمكن التراجع عن الاستيراد.</translation>
    </message>
    <message>
        <source>Gift %1 of this import is matched to the bank&apos;s statement. Unmatch it first.</source>
        <translation>التبرع %1 من هذا الاستيراد مطابَق مع كشف البنك. ألغِ مطابقته أولًا.</translation>
    </message>
    <message>
        <source>Some gifts lie in a closed period. They are reversed in the open one, and cannot be imported again on their own days.</source>
        <translation>تقع بعض التبرعات في فترة مقفلة. ستُعكس في الفترة المفتوحة، ولا يمكن استيرادها من جديد بتواريخها.</translation>
    </message>
    <message>
        <source>Without these gifts the %1 fund would be short by %2: some of them have been spent. Nothing was undone.</source>
        <translation>دون هذه التبرعات يقع في صندوق %1 عجز قدره %2: فقد أُنفق بعضها. لم يُتراجع عن شيء.</translation>
    </message>
    <message>
        <source>Recurring gift %1 still charges this donor&apos;s card. Cancel it first.</source>
        <translation>ما زال التبرع الدوري %1 يخصم من بطاقة هذا المتبرع. ألغِه أولًا.</translation>
    </message>
    <message>
        <source>Donation receipt</source>
        <translation>إيصال تبرع</translation>
    </message>
    <message>
        <source>No. %1</source>
        <translation>رقم %1</translation>
    </message>
    <message>
        <source>DUPLICATE of a receipt that was issued before.</source>
        <translation>نسخة مكررة من إيصال سبق إصداره.</translation>
    </message>
    <message>
        <source>PREVIEW: this is not a receipt.</source>
        <translation>معاينة: هذا ليس إيصالًا.</translation>
    </message>
    <message>
        <source>Amount received</source>
        <translation>المبلغ المستلَم</translation>
    </message>
    <message>
        <source>After refunds</source>
        <translation>بعد الاسترداد</translation>
    </message>
    <message>
        <source>Received from</source>
        <translation>استلمنا من</translation>
    </message>
    <message>
        <source>%1, no. %2</source>
        <translation>%1، رقم %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 في %2</translation>
    </message>
    <message>
        <source>Statement of gifts</source>
        <translation>كشف التبرعات</translation>
    </message>
    <message>
        <source>Net gift</source>
        <translation>صافي التبرع</translation>
    </message>
    <message>
        <source>Total given</source>
        <translation>إجمالي التبرعات</translation>
    </message>
    <message>
        <source>Refund on receipt %1</source>
        <translation>استرداد على الإيصال %1</translation>
    </message>
    <message>
        <source>%1 has refunded %2 of your gift of %3, whose receipt is %4.</source>
        <translation>ردّت %1 مبلغ %2 من تبرعكم المؤرخ في %3، ورقم إيصاله %4.</translation>
    </message>
    <message>
        <source>Your gifts from %1 to %2</source>
        <translation>تبرعاتكم من %1 إلى %2</translation>
    </message>
    <message>
        <source>The details of donor %1 have been erased.</source>
        <translation>سبق محو بيانات المتبرع %1.</translation>
    </message>
    <message>
        <source>These are one donor already.</source>
        <translation>هما متبرع واحد بالفعل.</translation>
    </message>
    <message>
        <source>There is no donor %1.</source>
        <translation>لا يوجد متبرع برقم %1.</translation>
    </message>
    <message>
        <source>The details of donor %1 are erased, and their gifts are now anonymous.</source>
        <translation>مُحيت بيانات المتبرع %1، وصارت تبرعاته باسم فاعل خير.</translation>
    </message>
    <message>
        <source>These donors have the same name, address or number, and are not erased: %1.</source>
        <translation>لهؤلاء المتبرعين الاسم أو العنوان أو الرقم نفسه، ولم تُمحَ بياناتهم: %1.</translation>
    </message>
    <message>
        <source>Its earlier charge is still pending. Import the file again later.</source>
        <translation>خصمه السابق ما زال قيد المعالجة. أعد استيراد الملف لاحقًا.</translation>
    </message>
    <message>
        <source>Not imported: its reference is already in the book, though with another donor, amount or date.</source>
        <translation>لم يُستورد: مرجعه موجود في الدفتر، لكن بمتبرع أو مبلغ أو تاريخ مختلف.</translation>
    </message>
    <message>
        <source>Not imported: it repeats a row above, with the same reference.</source>
        <translation>لم يُستورد: يكرر صفًا سابقًا، بالمرجع نفسه.</translation>
    </message>
    <message>
        <source>A different gift above has the same reference. Both are kept.</source>
        <translation>لتبرع مختلف في صف سابق المرجع نفسه. أُبقي على كليهما.</translation>
    </message>
    <message>
        <source>Not imported: the book has this gift, under the same receipt.</source>
        <translation>لم يُستورد: هذا التبرع في الدفتر، بالإيصال نفسه.</translation>
    </message>
    <message>
        <source>An earlier file had such a gift.</source>
        <translation>في ملف سابق تبرع كهذا.</translation>
    </message>
    <message>
        <source>%2 Rows that match an earlier import of another file, with no reference to tell them apart: %1. If the files overlap, use --matches skip; if these are new gifts, use --matches import.</source>
        <translation>%2 الصفوف التي تطابق استيرادًا سابقًا لملف آخر، دون مرجع يميز بينها: %1. إن كانت الملفات متداخلة فاستخدم --matches skip؛ وإن كانت تبرعات جديدة فاستخدم --matches import.</translation>
    </message>
    <message>
        <source>The donor has no e-mail address.</source>
        <translation>ليس للمتبرع بريد إلكتروني.</translation>
    </message>
    <message>
        <source>The donor does not accept e-mail.</source>
        <translation>لا يقبل المتبرع البريد الإلكتروني.</translation>
    </message>
    <message>
        <source>This book has no mail server set up.</source>
        <translation>لم يُهيأ لهذا الدفتر خادم بريد.</translation>
    </message>
    <message>
        <source>This receipt is already on its way.</source>
        <translation>هذا الإيصال قيد الإرسال بالفعل.</translation>
    </message>
    <message>
        <source>%1 (duplicate)</source>
        <translation>%1 (نسخة مكررة)</translation>
    </message>
    <message>
        <source>There is no recurring gift %1.</source>
        <translation>لا يوجد تبرع دوري برقم %1.</translation>
    </message>
    <message>
        <source>Recurring gift %1 differs from audit entry %2, which added it.</source>
        <translation>التبرع الدوري %1 يخالف بند التدقيق %2 الذي أضافه.</translation>
    </message>
    <message>
        <source>Recurring gift %1 was cancelled, and is running again.</source>
        <translation>أُلغي التبرع الدوري %1، وعاد يعمل.</translation>
    </message>
    <message>
        <source>There is a recurring gift that no audit entry added.</source>
        <translation>هناك تبرع دوري لم يضفه أي بند تدقيق.</translation>
    </message>
    <message>
        <source>This cannot be done to recurring gift %1, whose status is %2.</source>
        <translation>لا يمكن إجراء هذا على التبرع الدوري %1، فحالته %2.</translation>
    </message>
    <message>
        <source>A recurring gift needs a name, an e-mail address or a phone number.</source>
        <translation>يتطلب التبرع الدوري اسمًا أو بريدًا إلكترونيًا أو رقم هاتف.</translation>
    </message>
    <message>
        <source>Recurring gifts that did not reach the gateway: %1.</source>
        <translation>التبرعات الدورية التي لم تصل إلى البوابة: %1.</translation>
    </message>
    <message>
        <source>Dates collected: %1. Some could not be tried. %2</source>
        <translation>المواعيد المحصَّلة: %1. وتعذرت محاولة بعضها. %2</translation>
    </message>
    <message>
        <source>Its date had been collected or skipped already.</source>
        <translation>سبق تحصيل موعده أو تخطيه.</translation>
    </message>
    <message>
        <source>Donation %1 has been refunded in full: %2 is left.</source>
        <translation>استُرد التبرع %1 بالكامل: الباقي %2.</translation>
    </message>
    <message>
        <source>Only %1 of donation %2 is left to refund.</source>
        <translation>لم يبق للاسترداد من التبرع %2 إلا %1.</translation>
    </message>
    <message>
        <source>An earlier refund of donation %1 is not confirmed yet.</source>
        <translation>هناك استرداد سابق للتبرع %1 لم يتأكد بعد.</translation>
    </message>
    <message>
        <source>Diwan charged no card for this gift. Refund it in cash, or by transfer or cheque.</source>
        <translation>لم يخصم ديوان هذا التبرع من بطاقة. رُدّه نقدًا أو بتحويل أو شيك.</translation>
    </message>
    <message>
        <source>There are no gifts from a known donor to state in this period.</source>
        <translation>لا تبرعات من متبرع معروف في هذه الفترة ليصدر بها كشف.</translation>
    </message>
    <message>
        <source>Donor statements</source>
        <translation>كشوف المتبرعين</translation>
    </message>
    <message>
        <source>Statements for %1 to %2.</source>
        <translation>كشوف الفترة من %1 إلى %2.</translation>
    </message>
    <message>
        <source>No recorded donation has this key, or this receipt number, which is written in full: 2026-000123.</source>
        <translation>لا يوجد تبرع مسجل بهذا المفتاح، ولا برقم الإيصال هذا، والرقم يُكتب كاملًا: 2026-000123.</translation>
    </message>
    <message>
        <source>Gift %1 came from an import that has been undone.</source>
        <translation>جاء التبرع %1 من استيراد تم التراجع عنه.</translation>
    </message>
    <message>
        <source>This is one line.</source>
        <translation>يجب أن يكون سطرًا واحدًا.</translation>
    </message>
    <message>
        <source>This takes no placeholders.</source>
        <translation>لا يقبل هذا عناصر نائبة.</translation>
    </message>
    <message>
        <source>Thanks</source>
        <translation>الشكر</translation>
    </message>
    <message>
        <source>Thank you for your gift to {institution}. May Allah accept it from you.</source>
        <translation>شكرًا لتبرعكم إلى {institution}. تقبّل الله منكم.</translation>
    </message>
    <message>
        <source>Small print</source>
        <translation>الحاشية</translation>
    </message>
    <message>
        <source>E-mail subject</source>
        <translation>موضوع البريد</translation>
    </message>
    <message>
        <source>Receipt {receipt}</source>
        <translation>الإيصال {receipt}</translation>
    </message>
    <message>
        <source>Dear {name},

{institution} received your gift of {amount} to its {fund} fund on {date}. Your receipt is {receipt}.

Thank you.</source>
        <translation>حضرة {name}،

استلمت {institution} تبرعكم البالغ {amount} لصندوق {fund} في {date}. رقم إيصالكم {receipt}.

شكرًا لكم.</translation>
    </message>
    <message>
        <source>SMS</source>
        <translation>رسالة نصية</translation>
    </message>
    <message>
        <source>{institution} received your gift of {amount} to its {fund} fund on {date}. Your receipt is {receipt}. Thank you.</source>
        <translation>استلمت {institution} تبرعكم البالغ {amount} لصندوق {fund} في {date}. رقم إيصالكم {receipt}. شكرًا لكم.</translation>
    </message>
    <message>
        <source>This statement lists the gifts that {institution} received from you from {from} to {to}. Thank you.</source>
        <translation>يبيّن هذا الكشف التبرعات التي استلمتها {institution} منكم من {from} إلى {to}. شكرًا لكم.</translation>
    </message>
    <message>
        <source>There is no such part of the wording.</source>
        <translation>ليس في الصياغة جزء كهذا.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>لا شيء</translation>
    </message>
    <message>
        <source>The gateway took %1, but the ledger holds %2 from cards.</source>
        <translation>حصّلت البوابة %1، لكن في دفتر الأستاذ %2 من البطاقات.</translation>
    </message>
    <message>
        <source>The books check, and neither they nor the gateway have a card payment.</source>
        <translation>الدفاتر سليمة، وليس فيها ولا لدى البوابة أي دفعة بطاقة.</translation>
    </message>
    <message numerus="yes">
        <source>The books check, and agree with the gateway on all %Ln card payments.</source>
        <translation>
            <numerusform>الدفاتر سليمة، ولا دفعات بطاقات لمقارنتها مع البوابة.</numerusform>
            <numerusform>الدفاتر سليمة، وتوافق البوابة في دفعة البطاقة الوحيدة.</numerusform>
            <numerusform>الدفاتر سليمة، وتوافق البوابة في دفعتي البطاقات كلتيهما.</numerusform>
            <numerusform>الدفاتر سليمة، وتوافق البوابة في كل دفعات البطاقات، وهي %Ln دفعات.</numerusform>
            <numerusform>الدفاتر سليمة، وتوافق البوابة في كل دفعات البطاقات، وهي %Ln دفعة.</numerusform>
            <numerusform>الدفاتر سليمة، وتوافق البوابة في كل دفعات البطاقات، وهي %Ln دفعة.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ramadan rush</source>
        <translation>زحام رمضان</translation>
    </message>
    <message>
        <source>Thousands of donors line up to give by card, while “Requests” has less room than usual.</source>
        <translation>يصطف آلاف المتبرعين للتبرع بالبطاقة، وسعة «الطلبات» أقل من المعتاد.</translation>
    </message>
    <message>
        <source>“Requests” nearly fills with waiting tasks, and needs no more workers. All are served.</source>
        <translation>يكاد منفّذ «الطلبات» يمتلئ بإجراءات منتظرة، ولا يحتاج إلى عمال إضافيين. ويُخدم الجميع.</translation>
    </message>
    <message>
        <source>Slow gateway</source>
        <translation>بطء البوابة</translation>
    </message>
    <message>
        <source>Each charge takes 4 seconds longer, and donors keep giving.</source>
        <translation>يستغرق كل خصم 4 ثوانٍ إضافية، ويواصل المتبرعون التبرع.</translation>
    </message>
    <message>
        <source>Hundreds of calls wait in “Outside services”. The alert counts the payments that wait.</source>
        <translation>تنتظر مئات الاستدعاءات في «الخدمات الخارجية». ويحصي التنبيه الدفعات المنتظرة.</translation>
    </message>
    <message>
        <source>Gateway outage</source>
        <translation>انقطاع البوابة</translation>
    </message>
    <message>
        <source>The card gateway takes the money, and all its answers are lost.</source>
        <translation>تحصّل بوابة البطاقات المال، وتضيع كل ردودها.</translation>
    </message>
    <message>
        <source>Its breaker opens, and cards are turned away. When it is back, Diwan records what it took.</source>
        <translation>يفصل قاطعها، وتُرفض البطاقات. وحين تعود يسجل ديوان ما حصّلته.</translation>
    </message>
    <message>
        <source>Mail outage</source>
        <translation>انقطاع البريد</translation>
    </message>
    <message>
        <source>The mail server stops answering, and donors keep giving.</source>
        <translation>يتوقف خادم البريد عن الاستجابة، ويواصل المتبرعون التبرع.</translation>
    </message>
    <message>
        <source>Receipts fail and the breaker opens, but gifts are recorded. Every receipt leaves later.</source>
        <translation>يفشل إرسال الإيصالات ويفصل القاطع، لكن التبرعات تُسجل. وتُرسل كل الإيصالات لاحقًا.</translation>
    </message>
    <message>
        <source>Year-end zakat run</source>
        <translation>دورة زكاة نهاية السنة</translation>
    </message>
    <message>
        <source>Every account is assessed again and again, while “Calculation” has just one worker.</source>
        <translation>تُقدَّر كل الحسابات مرة بعد مرة، وليس لمنفّذ «الاحتساب» إلا عامل واحد.</translation>
    </message>
    <message>
        <source>Its queue keeps filling, so those who send it work do that work. Nothing is refused.</source>
        <translation>يمتلئ طابوره باستمرار، فينفذ مرسلو العمل عملهم بأنفسهم. ولا يُرفض شيء.</translation>
    </message>
    <message>
        <source>Stuck task</source>
        <translation>إجراء عالق</translation>
    </message>
    <message>
        <source>A task holds a worker of “Long jobs”, and does not let go.</source>
        <translation>يحتجز إجراء عاملًا من «المهام الطويلة»، ولا يتركه.</translation>
    </message>
    <message>
        <source>One worker stays active. The alert names the task, and its dump shows where it is held.</source>
        <translation>يبقى عامل واحد نشطًا. يسمّي التنبيه الإجراء، وتبيّن لقطته أين علق.</translation>
    </message>
    <message>
        <source>Stopping: putting everything back, and checking the books.</source>
        <translation>جارٍ الإيقاف: إعادة كل شيء كما كان، وفحص الدفاتر.</translation>
    </message>
    <message>
        <source>Waiting for the demo&apos;s own work, and any earlier alert, to end.</source>
        <translation>بانتظار انتهاء عمل العرض التجريبي، وأي تنبيه سابق.</translation>
    </message>
    <message>
        <source>An alert should follow.</source>
        <translation>يُفترض أن يظهر تنبيه.</translation>
    </message>
    <message>
        <source>The trouble is over. Diwan is catching up, and the alert should clear by itself.</source>
        <translation>انتهى الخلل. يستدرك ديوان ما فاته، ويُفترض أن يزول التنبيه تلقائيًا.</translation>
    </message>
    <message>
        <source>Checking the books, and comparing them with the gateway&apos;s records.</source>
        <translation>جارٍ فحص الدفاتر، ومقارنتها بسجلات البوابة.</translation>
    </message>
    <message>
        <source>The alert came after %2 (%1), and cleared by itself %3 later.</source>
        <translation>ظهر التنبيه بعد %2 (%1)، وزال تلقائيًا بعدها بمدة %3.</translation>
    </message>
    <message>
        <source>It was stopped, and its fault is gone.</source>
        <translation>أُوقف، وزال الخلل الذي أحدثه.</translation>
    </message>
    <message>
        <source>The demo&apos;s own work did not end within %1.</source>
        <translation>لم ينته عمل العرض التجريبي خلال %1.</translation>
    </message>
    <message>
        <source>The drill&apos;s alert was raised already, and did not clear within %1.</source>
        <translation>كان تنبيه التمرين قائمًا من قبل، ولم يزُل خلال %1.</translation>
    </message>
    <message>
        <source>The alert did not clear within %1.</source>
        <translation>لم يزُل التنبيه خلال %1.</translation>
    </message>
    <message>
        <source>No alert was raised within %1. The settings of the alerts may be too lenient for this drill.</source>
        <translation>لم يُطلق أي تنبيه خلال %1. قد تكون إعدادات التنبيهات أكثر تساهلًا مما يناسب هذا التمرين.</translation>
    </message>
    <message>
        <source>Card payments or messages were still waiting after %1.</source>
        <translation>ظلت دفعات بطاقات أو رسائل تنتظر بعد %1.</translation>
    </message>
    <message>
        <source>The drill “%1” is under way. Wait for it, or stop it.</source>
        <translation>التمرين «%1» جارٍ. انتظره أو أوقفه.</translation>
    </message>
    <message>
        <source>Drill: %1</source>
        <translation>تمرين: %1</translation>
    </message>
    <message>
        <source>The list changed too much while it was being read, and nothing was saved. Try again once the work on it has ended.</source>
        <translation>تغيّرت القائمة كثيرًا أثناء قراءتها، ولم يُحفظ شيء. أعد المحاولة بعد انتهاء العمل عليها.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>تصدير</translation>
    </message>
    <message>
        <source>Its name must end in .csv or .xlsx.</source>
        <translation>يجب أن ينتهي اسمه بـ .csv أو .xlsx.</translation>
    </message>
    <message>
        <source>This is not a number.</source>
        <translation>هذا ليس رقمًا.</translation>
    </message>
    <message>
        <source>A balance of statement %1 in the file cannot be read.</source>
        <translation>تتعذر قراءة أحد أرصدة الكشف %1 في الملف.</translation>
    </message>
    <message>
        <source>This is an old workbook (xls) or one with a password, whatever its name says. Open it, and save it as xlsx or CSV with no password.</source>
        <translation>هذا مصنف قديم (xls) أو محمي بكلمة مرور، أيًا كان اسمه. افتحه، واحفظه بصيغة xlsx أو CSV دون كلمة مرور.</translation>
    </message>
    <message>
        <source>This file is compressed. Unpack it, and save it as CSV.</source>
        <translation>هذا الملف مضغوط. فك ضغطه، واحفظه بصيغة CSV.</translation>
    </message>
    <message>
        <source>This is a PDF document. Export its table, and save it as CSV.</source>
        <translation>هذا مستند PDF. صدّر جدوله، واحفظه بصيغة CSV.</translation>
    </message>
    <message>
        <source>This is not a text file. Open it in the program that made it, and save it as CSV.</source>
        <translation>هذا ليس ملفًا نصيًا. افتحه في البرنامج الذي أنشأه، واحفظه بصيغة CSV.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, and its encoding cannot be told. Name it with --encoding, such as windows-1256, or save the file as CSV UTF-8.</source>
        <translation>الملف ليس بترميز UTF-8، وتتعذر معرفة ترميزه. حدده بالخيار --encoding، مثل windows-1256، أو احفظ الملف بصيغة CSV UTF-8.</translation>
    </message>
    <message>
        <source>The order of the file&apos;s dates cannot be told. Give --date-order dmy, mdy or ymd.</source>
        <translation>تتعذر معرفة ترتيب تواريخ الملف. استخدم --date-order مع dmy أو mdy أو ymd.</translation>
    </message>
    <message>
        <source>The year could be the first or the last part of this date.</source>
        <translation>قد تكون السنة أول هذا التاريخ أو آخره.</translation>
    </message>
    <message>
        <source>A spreadsheet seems to have swapped day and month in some dates. Import the file that it opened. If these dates are right, give --date-order for the others.</source>
        <translation>يبدو أن برنامج جداول بدّل اليوم والشهر في بعض التواريخ. استورد الملف الأصلي الذي فتحه. وإن كانت هذه التواريخ صحيحة فاستخدم --date-order للبقية.</translation>
    </message>
    <message>
        <source>This one is held as a date.</source>
        <translation>هذا محفوظ تاريخًا.</translation>
    </message>
    <message>
        <source>This one was left as text.</source>
        <translation>هذا بقي نصًا.</translation>
    </message>
    <message>
        <source>Day and month cannot be told apart in this file. Give --date-order dmy or mdy.</source>
        <translation>يتعذر تمييز اليوم من الشهر في هذا الملف. استخدم --date-order مع dmy أو mdy.</translation>
    </message>
    <message>
        <source>Either the day or the month could come first in this date.</source>
        <translation>قد يكون أول هذا التاريخ اليوم أو الشهر.</translation>
    </message>
    <message>
        <source>The day comes first in this date.</source>
        <translation>يأتي اليوم أولًا في هذا التاريخ.</translation>
    </message>
    <message>
        <source>The month comes first in this date.</source>
        <translation>يأتي الشهر أولًا في هذا التاريخ.</translation>
    </message>
    <message>
        <source>The mark in this number could part thousands or decimals.</source>
        <translation>قد تكون العلامة في هذا الرقم للآلاف أو للكسور العشرية.</translation>
    </message>
    <message>
        <source>This number fits only a decimal point.</source>
        <translation>لا يصح هذا الرقم إلا بنقطة عشرية.</translation>
    </message>
    <message>
        <source>This number fits only a decimal comma.</source>
        <translation>لا يصح هذا الرقم إلا بفاصلة عشرية.</translation>
    </message>
    <message>
        <source>The file&apos;s decimal mark cannot be told. Give --decimal-mark . or --decimal-mark ,</source>
        <translation>تتعذر معرفة العلامة العشرية للملف. استخدم --decimal-mark . أو --decimal-mark ,</translation>
    </message>
    <message>
        <source>This format needs Diwan to be started with LC_NUMERIC=C.</source>
        <translation>تتطلب هذه الصيغة تشغيل ديوان مع LC_NUMERIC=C.</translation>
    </message>
    <message>
        <source>The file changed while it was being read. Finish saving it, then import it again.</source>
        <translation>تغيّر الملف أثناء قراءته. أكمل حفظه، ثم أعد استيراده.</translation>
    </message>
    <message>
        <source>The hashing library could not start.</source>
        <translation>تعذر بدء مكتبة حساب البصمات.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>الملف غير موجود.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>إنه مجلد.</translation>
    </message>
    <message>
        <source>It is a pipe or a device, which cannot be read twice. Save it as a file first.</source>
        <translation>إنه أنبوب أو جهاز، ولا يمكن قراءته مرتين. احفظه في ملف أولًا.</translation>
    </message>
    <message>
        <source>Reading the file was stopped.</source>
        <translation>أُوقفت قراءة الملف.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>تتعذر قراءة %1: %2</translation>
    </message>
    <message>
        <source>The file is larger than the limit of 2 GiB. Split it into smaller files.</source>
        <translation>الملف أكبر من الحد البالغ 2 GiB. قسّمه إلى ملفات أصغر.</translation>
    </message>
    <message>
        <source>The file passes the limit of 10 million rows. Split it into smaller files.</source>
        <translation>يتجاوز الملف الحد البالغ 10 ملايين صف. قسّمه إلى ملفات أصغر.</translation>
    </message>
    <message>
        <source>Row %1 passes the limit of 1,000 columns.</source>
        <translation>يتجاوز الصف %1 الحد البالغ 1,000 عمود.</translation>
    </message>
    <message>
        <source>A cell in row %1 passes the limit of 64 KiB.</source>
        <translation>تتجاوز خلية في الصف %1 الحد البالغ 64 KiB.</translation>
    </message>
    <message>
        <source>A cell or a value in the file passes the limit of 64 KiB.</source>
        <translation>تتجاوز خلية أو قيمة في الملف الحد البالغ 64 KiB.</translation>
    </message>
    <message>
        <source>The workbook passes the limit of 2 GiB unpacked. Split it into smaller files.</source>
        <translation>يتجاوز المصنف بعد فك ضغطه الحد البالغ 2 GiB. قسّمه إلى ملفات أصغر.</translation>
    </message>
    <message>
        <source>The file&apos;s XML is nested deeper than the limit of 100.</source>
        <translation>تداخل XML في الملف أعمق من الحد البالغ 100.</translation>
    </message>
    <message>
        <source>An element of the file&apos;s XML passes the limit of 1,000 attributes.</source>
        <translation>يتجاوز أحد عناصر XML في الملف الحد البالغ 1,000 سمة.</translation>
    </message>
    <message>
        <source>The file&apos;s XML declares entities of its own, which is beyond the limits of what is read.</source>
        <translation>يعرّف XML في الملف كيانات خاصة به، وهذا خارج حدود ما يُقرأ.</translation>
    </message>
    <message>
        <source>The file passes the limit of 100,000 statements. Split it into smaller files.</source>
        <translation>يتجاوز الملف الحد البالغ 100,000 كشف. قسّمه إلى ملفات أصغر.</translation>
    </message>
    <message>
        <source>The workbook passes the limit of 1,000 sheets.</source>
        <translation>يتجاوز المصنف الحد البالغ 1,000 ورقة.</translation>
    </message>
    <message>
        <source>The workbook passes the limit of 100,000 cell styles. Save it as CSV.</source>
        <translation>يتجاوز المصنف الحد البالغ 100,000 نمط خلايا. احفظه بصيغة CSV.</translation>
    </message>
    <message>
        <source>The workbook passes the limit of 20 million texts. Save it as CSV.</source>
        <translation>يتجاوز المصنف الحد البالغ 20 مليون نص. احفظه بصيغة CSV.</translation>
    </message>
    <message>
        <source>The sheet passes the limit of a million merged cells. Unmerge them.</source>
        <translation>تتجاوز الورقة الحد البالغ مليون خلية مدمجة. ألغِ دمجها.</translation>
    </message>
    <message>
        <source>The file has no column with this header.</source>
        <translation>ليس في الملف عمود بهذا العنوان.</translation>
    </message>
    <message>
        <source>No column was found. Name it with --map %1=HEADER.</source>
        <translation>لم يُعثر على عمود. حدده بالخيار --map %1=HEADER.</translation>
    </message>
    <message>
        <source>To use this column, give --map %1=HEADER or --map &quot;%1=#%2&quot;.</source>
        <translation>لاستخدام هذا العمود، أدخل --map %1=HEADER أو --map &quot;%1=#%2&quot;.</translation>
    </message>
    <message>
        <source>--map names a field that this import does not have.</source>
        <translation>يذكر الخيار --map حقلًا ليس في هذا الاستيراد.</translation>
    </message>
    <message>
        <source>The fields are: %1.</source>
        <translation>الحقول: %1.</translation>
    </message>
    <message>
        <source>This row was taken for the header.</source>
        <translation>عُدّ هذا الصف صف العناوين.</translation>
    </message>
    <message>
        <source>--map names a column that the file lacks.</source>
        <translation>يذكر الخيار --map عمودًا ليس في الملف.</translation>
    </message>
    <message>
        <source>The file has no column for: %1.</source>
        <translation>ليس في الملف عمود لما يلي: %1.</translation>
    </message>
    <message>
        <source>More than one column could hold the same field. Choose with --map.</source>
        <translation>يصلح أكثر من عمود للحقل نفسه. اختر بالخيار --map.</translation>
    </message>
    <message>
        <source>The OFX file is cut short. Download it again.</source>
        <translation>ملف OFX مبتور. أعد تنزيله.</translation>
    </message>
    <message>
        <source>This number seems to use another decimal mark than the rest of the file. Write it without a thousands mark, or confirm with --decimal-mark.</source>
        <translation>يبدو أن هذا الرقم يستخدم علامة عشرية تخالف بقية الملف. اكتبه دون فاصل آلاف، أو أكّد بالخيار --decimal-mark.</translation>
    </message>
    <message>
        <source>This number is too large, or has too many digits, to be kept exactly.</source>
        <translation>هذا الرقم أكبر أو أكثر خانات من أن يُحفظ بدقة.</translation>
    </message>
    <message>
        <source>A spreadsheet has cut this number to six digits. Save it with all of them.</source>
        <translation>اختصر برنامج جداول هذا الرقم إلى ست خانات. احفظه بكل خاناته.</translation>
    </message>
    <message>
        <source>This number does not fit the file&apos;s decimal mark (--decimal-mark), a point.</source>
        <translation>لا يوافق هذا الرقم العلامة العشرية للملف (--decimal-mark)، وهي النقطة.</translation>
    </message>
    <message>
        <source>This number does not fit the file&apos;s decimal mark (--decimal-mark), a comma.</source>
        <translation>لا يوافق هذا الرقم العلامة العشرية للملف (--decimal-mark)، وهي الفاصلة.</translation>
    </message>
    <message>
        <source>Several currencies are written this way. Name the one that is meant with --currency.</source>
        <translation>تُكتب عدة عملات بهذا الشكل. حدد المقصودة بالخيار --currency.</translation>
    </message>
    <message>
        <source>This is marked with another currency than that of its row.</source>
        <translation>هذا موسوم بعملة غير عملة صفه.</translation>
    </message>
    <message>
        <source>The header of this column names another currency than the row or --currency does.</source>
        <translation>يذكر عنوان هذا العمود عملة غير التي يذكرها الصف أو الخيار --currency.</translation>
    </message>
    <message>
        <source>The row names no currency. Give one with --currency.</source>
        <translation>لا يذكر الصف عملة. حددها بالخيار --currency.</translation>
    </message>
    <message>
        <source>A date is required.</source>
        <translation>يجب إدخال تاريخ.</translation>
    </message>
    <message>
        <source>This date has no day. Write it as YYYY-MM-DD.</source>
        <translation>ينقص هذا التاريخَ اليوم. اكتبه بالصيغة YYYY-MM-DD.</translation>
    </message>
    <message>
        <source>Give dmy, mdy or ymd.</source>
        <translation>أدخل dmy أو mdy أو ymd.</translation>
    </message>
    <message>
        <source>Give a point or a comma.</source>
        <translation>أدخل نقطة أو فاصلة.</translation>
    </message>
    <message>
        <source>Give an encoding such as utf-8, utf-16 or windows-1256.</source>
        <translation>أدخل ترميزًا مثل utf-8 أو utf-16 أو windows-1256.</translation>
    </message>
    <message>
        <source>An option of the import has a bad value.</source>
        <translation>قيمة أحد خيارات الاستيراد غير صالحة.</translation>
    </message>
    <message>
        <source>A column of amounts is not in whole units of its currency.</source>
        <translation>أحد أعمدة المبالغ ليس بالوحدات الكاملة لعملته.</translation>
    </message>
    <message>
        <source>Convert the amounts, and rename the column.</source>
        <translation>حوّل المبالغ، وغيّر اسم العمود.</translation>
    </message>
    <message>
        <source>This is a bank&apos;s statement (%1). Import it as one: in the window, on the Reconcile tab, or with statements import.</source>
        <translation>هذا كشف بنكي (%1). استورده بهذه الصفة: من تبويب «التسوية» في النافذة، أو بالأمر statements import.</translation>
    </message>
    <message>
        <source>The file holds no statement.</source>
        <translation>لا يحوي الملف أي كشف.</translation>
    </message>
    <message>
        <source>Rejected row</source>
        <translation>الصف المرفوض</translation>
    </message>
    <message>
        <source>Rejected because</source>
        <translation>سبب الرفض</translation>
    </message>
    <message>
        <source>%1 already exists, and is not a file of rejects. Choose another name.</source>
        <translation>%1 موجود بالفعل، وليس ملف صفوف مرفوضة. اختر اسمًا آخر.</translation>
    </message>
    <message>
        <source>A balance row.</source>
        <translation>صف رصيد.</translation>
    </message>
    <message>
        <source>A title above the header.</source>
        <translation>عنوان فوق صف العناوين.</translation>
    </message>
    <message>
        <source>The header again.</source>
        <translation>صف العناوين مكررًا.</translation>
    </message>
    <message>
        <source>It shares its amount with the row above, in a merged cell.</source>
        <translation>يشترك في مبلغه مع الصف الذي فوقه، في خلية مدمجة.</translation>
    </message>
    <message>
        <source>A totals row.</source>
        <translation>صف إجماليات.</translation>
    </message>
    <message>
        <source>A note below the table.</source>
        <translation>ملاحظة أسفل الجدول.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln more titles and totals were left out.</source>
        <translation>
            <numerusform>لم تُستبعد عناوين أو إجماليات أخرى.</numerusform>
            <numerusform>استُبعد صف آخر من العناوين والإجماليات.</numerusform>
            <numerusform>استُبعد صفان آخران من العناوين والإجماليات.</numerusform>
            <numerusform>استُبعدت %Ln صفوف أخرى من العناوين والإجماليات.</numerusform>
            <numerusform>استُبعد %Ln صفًا آخر من العناوين والإجماليات.</numerusform>
            <numerusform>استُبعد %Ln صف آخر من العناوين والإجماليات.</numerusform>
        </translation>
    </message>
    <message>
        <source>This cell has bytes that are not %1. Type it again, or give --encoding.</source>
        <translation>في هذه الخلية بايتات ليست بترميز %1. أعد كتابتها، أو استخدم --encoding.</translation>
    </message>
    <message>
        <source>This number is merged with the row above. Give each row its own.</source>
        <translation>هذا الرقم مدمج مع الصف الذي فوقه. اجعل لكل صف رقمه.</translation>
    </message>
    <message>
        <source>This formula has no saved value. Open the workbook in a spreadsheet, and save it again.</source>
        <translation>ليس لهذه المعادلة قيمة محفوظة. افتح المصنف في برنامج جداول، وأعد حفظه.</translation>
    </message>
    <message>
        <source>A quotation mark in this row is not closed where its cell ends.</source>
        <translation>في هذا الصف علامة تنصيص لم تُغلق عند نهاية خليتها.</translation>
    </message>
    <message>
        <source>This row has more cells than the header&apos;s %1. Put a value that holds the separator in quotes.</source>
        <translation>خلايا هذا الصف أكثر من خلايا صف العناوين وعددها %1. ضع القيمة التي تحوي الفاصل بين علامتي تنصيص.</translation>
    </message>
    <message>
        <source>A separator seems to split a value of this row in two. Put the value in quotes.</source>
        <translation>يبدو أن فاصلًا يشطر إحدى قيم هذا الصف. ضع القيمة بين علامتي تنصيص.</translation>
    </message>
    <message>
        <source>This row may be a total. Delete it if it is; if not, give it a fuller name and a date.</source>
        <translation>قد يكون هذا الصف إجماليًا. فإن كان كذلك فاحذفه؛ وإلا فأعطه اسمًا أوفى وتاريخًا.</translation>
    </message>
    <message>
        <source>This row may be a balance. Delete it if it is; if not, word it otherwise.</source>
        <translation>قد يكون هذا الصف رصيدًا. فإن كان كذلك فاحذفه؛ وإلا فغيّر صياغته.</translation>
    </message>
    <message>
        <source>The workbook&apos;s texts could not be kept in a temporary file: %1</source>
        <translation>تعذر حفظ نصوص المصنف في ملف مؤقت: %1</translation>
    </message>
    <message>
        <source>The sheet is damaged at row %1. Open the workbook, and save it again.</source>
        <translation>الورقة تالفة عند الصف %1. افتح المصنف، وأعد حفظه.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>الملف فارغ.</translation>
    </message>
    <message>
        <source>This is a web page, JSON, or XML other than camt.053 and OFX. Open it, and save it as CSV.</source>
        <translation>هذه صفحة ويب، أو JSON، أو XML من غير camt.053 وOFX. افتح الملف، واحفظه بصيغة CSV.</translation>
    </message>
    <message>
        <source>No table was found: no row has headers parted by commas, semicolons, tabs or bars. Save it as CSV.</source>
        <translation>لم يُعثر على جدول: لا صف فيه عناوين مفصولة بفواصل أو فواصل منقوطة أو علامات جدولة أو خطوط عمودية. احفظه بصيغة CSV.</translation>
    </message>
    <message>
        <source>--sheet names a sheet that the workbook lacks.</source>
        <translation>يذكر الخيار --sheet ورقة ليست في المصنف.</translation>
    </message>
    <message>
        <source>Its sheets are: %1.</source>
        <translation>أوراقه: %1.</translation>
    </message>
    <message>
        <source>This sheet has a table that could be meant.</source>
        <translation>في هذه الورقة جدول قد يكون المقصود.</translation>
    </message>
    <message>
        <source>More than one sheet could be imported. Choose with --sheet.</source>
        <translation>يمكن استيراد أكثر من ورقة. اختر بالخيار --sheet.</translation>
    </message>
    <message>
        <source>The sheet is empty.</source>
        <translation>الورقة فارغة.</translation>
    </message>
    <message>
        <source>The file could not be decoded: %1</source>
        <translation>تعذر فك ترميز الملف: %1</translation>
    </message>
    <message>
        <source>Row %1 begins a table of another account or currency. Save each as a file of its own.</source>
        <translation>يبدأ عند الصف %1 جدول لحساب آخر أو عملة أخرى. احفظ كل جدول في ملف مستقل.</translation>
    </message>
    <message>
        <source>This is a zip archive or an ods file, and no xlsx workbook. Open it, and save its table as xlsx or CSV.</source>
        <translation>هذا أرشيف zip أو ملف ods، وليس مصنف xlsx. افتحه، واحفظ جدوله بصيغة xlsx أو CSV.</translation>
    </message>
    <message>
        <source>This date does not follow the file&apos;s date order, %1. Write it as YYYY-MM-DD.</source>
        <translation>لا يتبع هذا التاريخ ترتيب تواريخ الملف، وهو %1. اكتبه بالصيغة YYYY-MM-DD.</translation>
    </message>
    <message>
        <source>The year is out of range: Hijri years run from 1300 to 1600, and Gregorian ones on from there.</source>
        <translation>السنة خارج النطاق: السنوات الهجرية من 1300 إلى 1600، والميلادية ما بعد ذلك.</translation>
    </message>
    <message>
        <source>The workbook could not be made, and nothing was saved: %1</source>
        <translation>تعذر إنشاء المصنف، ولم يُحفظ شيء: %1</translation>
    </message>
    <message>
        <source>Cannot write the workbook, and nothing was saved: %1</source>
        <translation>تتعذر كتابة المصنف، ولم يُحفظ شيء: %1</translation>
    </message>
    <message>
        <source>A workbook needs a temporary folder: %1</source>
        <translation>يحتاج المصنف إلى مجلد مؤقت: %1</translation>
    </message>
    <message>
        <source>The file&apos;s XML is damaged or cut short, at line %1: %2</source>
        <translation>محتوى XML في الملف تالف أو مبتور، عند السطر %1: %2</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short: %1</source>
        <translation>المصنف تالف أو مبتور: %1</translation>
    </message>
    <message>
        <source>a part is larger than it says, and may pass the limit of 2 GiB unpacked.</source>
        <translation>أحد أجزائه أكبر من حجمه المعلن، وقد يتجاوز بعد فك ضغطه الحد البالغ 2 GiB.</translation>
    </message>
    <message>
        <source>The %1 fund has only %2.</source>
        <translation>ليس في صندوق %1 إلا %2.</translation>
    </message>
    <message>
        <source>The %1 fund has had as little as %2 since that date.</source>
        <translation>انخفض رصيد صندوق %1 إلى %2 بعد ذلك التاريخ.</translation>
    </message>
    <message>
        <source>A book has at most %1 funds.</source>
        <translation>أقصى عدد للصناديق في الدفتر %1.</translation>
    </message>
    <message>
        <source>The %1 fund is closed to new gifts.</source>
        <translation>صندوق %1 مغلق أمام التبرعات الجديدة.</translation>
    </message>
    <message>
        <source>The principal of a waqf is never spent. Of its returns, the %1 fund can spend %2.</source>
        <translation>أصل الوقف لا يُنفق أبدًا. ويمكن لصندوق %1 أن ينفق من عوائده %2.</translation>
    </message>
    <message>
        <source>A fund&apos;s name needs a letter or a digit.</source>
        <translation>يجب أن يتضمن اسم الصندوق حرفًا أو رقمًا.</translation>
    </message>
    <message>
        <source>Choose cash, transfer or cheque.</source>
        <translation>اختر cash أو transfer أو cheque.</translation>
    </message>
    <message>
        <source>The fund %1 is already known by this name.</source>
        <translation>الصندوق %1 معروف بهذا الاسم من قبل.</translation>
    </message>
    <message>
        <source>Zakat goes only to the eight classes of recipient, as a payout, and is not spent or moved here.</source>
        <translation>لا تذهب الزكاة إلا إلى مصارفها الثمانية، بعملية صرف، ولا تُنفق ولا تُحوَّل من هنا.</translation>
    </message>
    <message>
        <source>The money of the %1 fund was given for its own purpose, and cannot be moved.</source>
        <translation>مال صندوق %1 مُتبرَّع به لغرضه، ولا يمكن تحويله.</translation>
    </message>
    <message>
        <source>Money is moved to another fund, and never to zakat.</source>
        <translation>يُحوَّل المال إلى صندوق آخر، ولا يُحوَّل إلى الزكاة أبدًا.</translation>
    </message>
    <message>
        <source>There is no movement %1.</source>
        <translation>لا توجد حركة برقم %1.</translation>
    </message>
    <message>
        <source>Movement %1 has been reversed, or is itself a reversal.</source>
        <translation>الحركة %1 معكوسة، أو هي نفسها حركة عكسية.</translation>
    </message>
    <message>
        <source>This is one holder&apos;s id, and another&apos;s account. Write id: or account: before it.</source>
        <translation>هذا معرّف لمالك، ورقم حساب لمالك آخر. اكتب قبله id: أو account:.</translation>
    </message>
    <message>
        <source>The book has no holder with this id, and no account with this number.</source>
        <translation>ليس في الدفتر مالك بهذا المعرّف، ولا حساب بهذا الرقم.</translation>
    </message>
    <message>
        <source>Transfer between funds: %1</source>
        <translation>تحويل بين الصناديق: %1</translation>
    </message>
    <message>
        <source>Reversal of movement %1: %2</source>
        <translation>عكس الحركة %1: %2</translation>
    </message>
    <message>
        <source>Paid to %1: %2</source>
        <translation>دُفع إلى %1: %2</translation>
    </message>
    <message>
        <source>Return: %1</source>
        <translation>عائد: %1</translation>
    </message>
    <message>
        <source>Fund movement</source>
        <translation>حركة صندوق</translation>
    </message>
    <message>
        <source>Mail</source>
        <translation>البريد</translation>
    </message>
    <message>
        <source>Price feed</source>
        <translation>خدمة الأسعار</translation>
    </message>
    <message>
        <source>mail server</source>
        <translation>خادم البريد</translation>
    </message>
    <message>
        <source>SMS service</source>
        <translation>خدمة الرسائل النصية</translation>
    </message>
    <message>
        <source>card gateway</source>
        <translation>بوابة البطاقات</translation>
    </message>
    <message>
        <source>The simulated %1 did not answer.</source>
        <translation>لم تستجب محاكاة %1.</translation>
    </message>
    <message>
        <source>The simulated price feed has no price in %1. It quotes in %2.</source>
        <translation>ليس لدى محاكاة خدمة الأسعار سعر بعملة %1. أسعارها بالعملات %2.</translation>
    </message>
    <message>
        <source>price feed</source>
        <translation>خدمة الأسعار</translation>
    </message>
    <message>
        <source>Write it as FIELD=HEADER, such as amount=Gross.</source>
        <translation>اكتبه بالصيغة FIELD=HEADER، مثل amount=Gross.</translation>
    </message>
    <message>
        <source>This field is mapped twice.</source>
        <translation>هذا الحقل معيَّن مرتين.</translation>
    </message>
    <message>
        <source>Read as a bank&apos;s statement in %1.</source>
        <translation>قُرئ كشفًا بنكيًا بصيغة %1.</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>علامة جدولة</translation>
    </message>
    <message>
        <source>Read from the sheet &quot;%1&quot;, with the decimal mark &quot;%2&quot; in its texts.</source>
        <translation>قُرئ من الورقة «%1»، بالعلامة العشرية «%2» في نصوصها.</translation>
    </message>
    <message>
        <source>Read as %1, with the separator &quot;%2&quot; and the decimal mark &quot;%3&quot;.</source>
        <translation>قُرئ بترميز %1، بالفاصل «%2» والعلامة العشرية «%3».</translation>
    </message>
    <message>
        <source>Dates are in the order %1.</source>
        <translation>التواريخ بالترتيب %1.</translation>
    </message>
    <message>
        <source>%1 from &quot;%2&quot;</source>
        <translation>%1 من «%2»</translation>
    </message>
    <message>
        <source>%1 Columns: %2.</source>
        <translation>%1 الأعمدة: %2.</translation>
    </message>
    <message>
        <source>Rows imported: %1 of %2.</source>
        <translation>الصفوف المستوردة: %1 من %2.</translation>
    </message>
    <message>
        <source>Total: %1.</source>
        <translation>الإجمالي: %1.</translation>
    </message>
    <message>
        <source>Already in the book: %1.</source>
        <translation>الموجود في الدفتر من قبل: %1.</translation>
    </message>
    <message>
        <source>Skipped: %1.</source>
        <translation>المتخطّى: %1.</translation>
    </message>
    <message>
        <source>Rejected: %1.</source>
        <translation>المرفوض: %1.</translation>
    </message>
    <message>
        <source>Waiting for the gateway: %1.</source>
        <translation>بانتظار البوابة: %1.</translation>
    </message>
    <message>
        <source>No date column was found, so every row is dated today.</source>
        <translation>لم يُعثر على عمود للتاريخ، فأُرخت كل الصفوف بتاريخ اليوم.</translation>
    </message>
    <message>
        <source>Rows that are hidden or filtered out in the sheet, and read too: %1.</source>
        <translation>الصفوف المخفية أو المحجوبة بالتصفية في الورقة، وقد قُرئت أيضًا: %1.</translation>
    </message>
    <message>
        <source>No currency column was found, so an amount that names none is in %1.</source>
        <translation>لم يُعثر على عمود للعملة، فالمبلغ الذي لا يذكر عملة يُعد بعملة %1.</translation>
    </message>
    <message>
        <source>The file of job %1 is gone. Put it back, import it from where it is now, or abandon the job.</source>
        <translation>ملف المهمة %1 لم يعد موجودًا. أعده إلى مكانه، أو استورده من مكانه الحالي، أو اترك المهمة.</translation>
    </message>
    <message>
        <source>Reading the file</source>
        <translation>قراءة الملف</translation>
    </message>
    <message>
        <source>The file has changed since job %1 began, so it cannot be resumed. Put the first file back, or abandon the job and import this one.</source>
        <translation>تغيّر الملف بعد بدء المهمة %1، فلا يمكن استئنافها. أعد الملف الأول، أو اترك المهمة واستورد هذا الملف.</translation>
    </message>
    <message>
        <source>The file has changed since it was previewed. Nothing was imported.</source>
        <translation>تغيّر الملف بعد معاينته. لم يُستورد شيء.</translation>
    </message>
    <message>
        <source>Checking rows</source>
        <translation>فحص الصفوف</translation>
    </message>
    <message>
        <source>Importing rows</source>
        <translation>استيراد الصفوف</translation>
    </message>
    <message>
        <source>This does not resume job %1, which had other contents of this file, or other options. Abandon that job if it is no longer wanted.</source>
        <translation>لا يستأنف هذا المهمة %1، فقد كانت بمحتوى آخر لهذا الملف أو بخيارات أخرى. اترك تلك المهمة إن لم تعد مطلوبة.</translation>
    </message>
    <message>
        <source>Job %1 imported another file after job %2 began. Where both files have a figure for the same day, the rest of this one replaces it.</source>
        <translation>استوردت المهمة %1 ملفًا آخر بعد بدء المهمة %2. وحيث يكون في الملفين رقم لليوم نفسه، يحل محله ما في بقية هذا الملف.</translation>
    </message>
    <message>
        <source>%1 To go on all the same, import the file again. Otherwise abandon the job.</source>
        <translation>%1 للمتابعة رغم ذلك، أعد استيراد الملف. وإلا فاترك المهمة.</translation>
    </message>
    <message>
        <source>%1 Rows imported before that: %2. Import the same file again, or resume job %3, to take the rest; no row is taken twice.</source>
        <translation>%1 الصفوف المستوردة قبل ذلك: %2. أعد استيراد الملف نفسه، أو استأنف المهمة %3، لأخذ الباقي؛ ولا يؤخذ صف مرتين.</translation>
    </message>
    <message>
        <source>Nothing more was imported, because of bad rows: %1 of %2.</source>
        <translation>لم يُستورد شيء آخر، بسبب صفوف معيبة: %1 من %2.</translation>
    </message>
    <message>
        <source>Nothing was imported, because of bad rows: %1 of %2.</source>
        <translation>لم يُستورد شيء، بسبب صفوف معيبة: %1 من %2.</translation>
    </message>
    <message>
        <source>Mend them, or import the rest with --skip-bad-rows.</source>
        <translation>صححها، أو استورد البقية بالخيار --skip-bad-rows.</translation>
    </message>
    <message>
        <source>The skip limit is %1. Mend them, or raise it.</source>
        <translation>حد التخطي %1. صححها، أو ارفع الحد.</translation>
    </message>
    <message>
        <source>Only the first are listed; --rejects saves them all.</source>
        <translation>لا يُعرض إلا أوائلها؛ والخيار --rejects يحفظها كلها.</translation>
    </message>
    <message>
        <source>Finding where it stopped</source>
        <translation>تحديد موضع التوقف</translation>
    </message>
    <message>
        <source>Job %1 is not an import.</source>
        <translation>المهمة %1 ليست استيرادًا.</translation>
    </message>
    <message>
        <source>Job %1 has not ended. Let it finish, or abandon it, first.</source>
        <translation>لم تنته المهمة %1. دعها تكتمل أو اتركها أولًا.</translation>
    </message>
    <message>
        <source>Job %1 has been undone already.</source>
        <translation>سبق التراجع عن المهمة %1.</translation>
    </message>
    <message>
        <source>Job %1 added nothing to the book.</source>
        <translation>لم تضف المهمة %1 شيئًا إلى الدفتر.</translation>
    </message>
    <message>
        <source>Later imports left out rows that the book had, perhaps from this one. Import the files of these jobs again afterwards: %1.</source>
        <translation>استبعدت عمليات استيراد لاحقة صفوفًا كانت في الدفتر، ربما من هذا الاستيراد. أعد بعد ذلك استيراد ملفات هذه المهام: %1.</translation>
    </message>
    <message>
        <source>This would overwrite the imported file or the book.</source>
        <translation>سيؤدي هذا إلى الكتابة فوق الملف المستورد أو الدفتر.</translation>
    </message>
    <message>
        <source>This is the book itself, not a file to import.</source>
        <translation>هذا هو الدفتر نفسه، وليس ملفًا للاستيراد.</translation>
    </message>
    <message>
        <source>Choose a file.</source>
        <translation>اختر ملفًا.</translation>
    </message>
    <message>
        <source>No mapping of %1 was saved under this name.</source>
        <translation>لم يُحفظ بهذا الاسم تعيين من نوع %1.</translation>
    </message>
    <message>
        <source>There is none yet.</source>
        <translation>لا يوجد أي تعيين بعد.</translation>
    </message>
    <message>
        <source>There are: %1.</source>
        <translation>الموجود: %1.</translation>
    </message>
    <message>
        <source>A book keeps at most %1 mappings. Forget one.</source>
        <translation>أقصى عدد للتعيينات في الدفتر %1. احذف أحدها.</translation>
    </message>
    <message>
        <source>There is no job %1.</source>
        <translation>لا توجد مهمة برقم %1.</translation>
    </message>
    <message>
        <source>Job %1 was stopped.</source>
        <translation>أُوقفت المهمة %1.</translation>
    </message>
    <message>
        <source>Job %1 has ended meanwhile, or would now be done in another way.</source>
        <translation>انتهت المهمة %1 في هذه الأثناء، أو صارت تُنفذ بطريقة أخرى.</translation>
    </message>
    <message>
        <source>The same work is under way as job %1. Wait for it, or stop it.</source>
        <translation>العمل نفسه جارٍ في المهمة %1. انتظرها أو أوقفها.</translation>
    </message>
    <message>
        <source>Job %1 was begun by another version of Diwan. Abandon it, and start again.</source>
        <translation>بدأ المهمة %1 إصدار آخر من ديوان. اتركها، وابدأ من جديد.</translation>
    </message>
    <message>
        <source>Job %1 was taken over by another desk while this one was cut off.</source>
        <translation>تولت محطة أخرى المهمة %1 أثناء انقطاع هذه المحطة.</translation>
    </message>
    <message>
        <source>More rows are bad than the skip limit of %1 allows.</source>
        <translation>الصفوف المعيبة أكثر مما يسمح به حد التخطي البالغ %1.</translation>
    </message>
    <message>
        <source>Job %1 cannot be stopped: its status is %2.</source>
        <translation>لا يمكن إيقاف المهمة %1: حالتها %2.</translation>
    </message>
    <message>
        <source>Job %1 cannot be resumed: its status is %2.</source>
        <translation>لا يمكن استئناف المهمة %1: حالتها %2.</translation>
    </message>
    <message>
        <source>Job %1 cannot be abandoned: its status is %2.</source>
        <translation>لا يمكن ترك المهمة %1: حالتها %2.</translation>
    </message>
    <message>
        <source>Job %1 can be resumed only by repeating its command.</source>
        <translation>لا تُستأنف المهمة %1 إلا بتكرار أمرها.</translation>
    </message>
    <message>
        <source>%1 (helping)</source>
        <translation>%1 (مساعدة)</translation>
    </message>
    <message>
        <source>The journal has no entry %1.</source>
        <translation>ليس في اليومية قيد برقم %1.</translation>
    </message>
    <message>
        <source>%1 no. %2</source>
        <translation>%1 رقم %2</translation>
    </message>
    <message>
        <source>Journal entry %1 is out of balance by %2.</source>
        <translation>قيد اليومية %1 غير متوازن بفرق %2.</translation>
    </message>
    <message>
        <source>The balance of %1 differs from its journal lines by %2.</source>
        <translation>يختلف رصيد %1 عن أسطره في اليومية بمقدار %2.</translation>
    </message>
    <message>
        <source>The debits of %1 differ from its journal lines.</source>
        <translation>يختلف الجانب المدين في %1 عن أسطره في اليومية.</translation>
    </message>
    <message>
        <source>Journal entry %1 is dated %2, in a period that had been closed.</source>
        <translation>قيد اليومية %1 مؤرخ في %2، ضمن فترة كانت مقفلة.</translation>
    </message>
    <message>
        <source>The ledger has %1 in %2, but its records come to %3.</source>
        <translation>في دفتر الأستاذ %1 في الحساب %2، لكن مجموع سجلاته %3.</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>اختر واحدًا من: %1.</translation>
    </message>
    <message>
        <source>A statement is of an account or of a fund. Name one.</source>
        <translation>الكشف يكون لحساب أو لصندوق. حدد أحدهما.</translation>
    </message>
    <message>
        <source>A period can be closed only up to yesterday, %1.</source>
        <translation>لا تُقفل الفترة إلا حتى يوم أمس، %1.</translation>
    </message>
    <message>
        <source>The period up to %1 is closed already.</source>
        <translation>الفترة حتى %1 مقفلة بالفعل.</translation>
    </message>
    <message>
        <source>The period up to %1 is closed. Date this %2 or later.</source>
        <translation>الفترة حتى %1 مقفلة. اجعل التاريخ %2 أو بعده.</translation>
    </message>
    <message>
        <source>The amount is too large: the book&apos;s totals in %1 would overflow.</source>
        <translation>المبلغ كبير جدًا: ستتجاوز إجماليات الدفتر بعملة %1 سعتها.</translation>
    </message>
    <message>
        <source>Money in</source>
        <translation>الوارد</translation>
    </message>
    <message>
        <source>Money out</source>
        <translation>الصادر</translation>
    </message>
    <message>
        <source>own money</source>
        <translation>أموال المؤسسة</translation>
    </message>
    <message>
        <source>%1 fund</source>
        <translation>صندوق %1</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made.</source>
        <translation>يتعذر إنشاء المجلد %1.</translation>
    </message>
    <message>
        <source>Choose a folder for the statements, or send them by e-mail.</source>
        <translation>اختر مجلدًا للكشوف، أو أرسلها بالبريد الإلكتروني.</translation>
    </message>
    <message>
        <source>Not e-mailed: they have no address, or accept no e-mail.</source>
        <translation>لم يُرسل بالبريد: ليس له عنوان، أو لا يقبل البريد الإلكتروني.</translation>
    </message>
    <message>
        <source>Make the statements</source>
        <translation>إعداد الكشوف</translation>
    </message>
    <message>
        <source>The monitoring endpoints cannot use port %1: %2. Choose another.</source>
        <translation>لا يمكن لنقاط وصول المراقبة استخدام المنفذ %1: %2. اختر منفذًا آخر.</translation>
    </message>
    <message>
        <source>Set DIWAN_MONITOR_TOKEN to a long random text instead.</source>
        <translation>اضبط DIWAN_MONITOR_TOKEN على نص عشوائي طويل بدلًا من ذلك.</translation>
    </message>
    <message>
        <source>Open the dump, which shows where it is held. If this does not pass, save the dump for whoever supports Diwan, then close Diwan and open it again: it picks up what was under way.</source>
        <translation>افتح اللقطة، فهي تبيّن موضع الاحتجاز. وإن استمر ذلك فاحفظها لمسؤول دعم ديوان، ثم أغلق ديوان وافتحه من جديد: وسيستأنف ما كان جاريًا.</translation>
    </message>
    <message>
        <source>“%1” has stalled</source>
        <translation>تعثّر «%1»</translation>
    </message>
    <message>
        <source>“%1” has finished nothing since %2.</source>
        <translation>لم ينجز «%1» شيئًا منذ %2.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln tasks are in line.</source>
        <translation>
            <numerusform>لا إجراءات في الطابور.</numerusform>
            <numerusform>في الطابور إجراء واحد.</numerusform>
            <numerusform>في الطابور إجراءان.</numerusform>
            <numerusform>في الطابور %Ln إجراءات.</numerusform>
            <numerusform>في الطابور %Ln إجراءً.</numerusform>
            <numerusform>في الطابور %Ln إجراء.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its workers are stuck, the longest for %1 in %2.</source>
        <translation>عماله عالقون، وأطولهم مدةً عالق منذ %1 في %2.</translation>
    </message>
    <message>
        <source>What is already in the book is safe.</source>
        <translation>ما في الدفتر سليم.</translation>
    </message>
    <message>
        <source>The task %1 has held a worker of “%2” since %3, running for %4 without an end.</source>
        <translation>يحتجز الإجراء %1 عاملًا من «%2» منذ %3، وهو يعمل منذ %4 دون أن ينتهي.</translation>
    </message>
    <message>
        <source>The task %1 has held a worker of “%2” since %3, waiting for %4 without moving.</source>
        <translation>يحتجز الإجراء %1 عاملًا من «%2» منذ %3، وهو ينتظر منذ %4 دون أن يتقدم.</translation>
    </message>
    <message>
        <source>The book cannot be written</source>
        <translation>تتعذر الكتابة في الدفتر</translation>
    </message>
    <message>
        <source>A task is stuck</source>
        <translation>إجراء عالق</translation>
    </message>
    <message>
        <source>Workers held: %1 of %2.</source>
        <translation>العمال المحتجزون: %1 من %2.</translation>
    </message>
    <message>
        <source>Nothing new is recorded meanwhile. Another Diwan process may be holding the book.</source>
        <translation>لا يُسجل شيء جديد في هذه الأثناء. ربما تحجز الدفترَ عملية أخرى لديوان.</translation>
    </message>
    <message>
        <source>Let any other Diwan on this book finish, or close it. If there is none, open the dump and save it for whoever supports Diwan.</source>
        <translation>دع أي نسخة أخرى من ديوان على هذا الدفتر تنهي عملها، أو أغلقها. فإن لم توجد، فافتح اللقطة واحفظها لمسؤول دعم ديوان.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln calls are waiting for “%1”.</source>
        <translation>
            <numerusform>لا استدعاءات تنتظر «%1».</numerusform>
            <numerusform>استدعاء واحد ينتظر «%1».</numerusform>
            <numerusform>استدعاءان ينتظران «%1».</numerusform>
            <numerusform>%Ln استدعاءات تنتظر «%1».</numerusform>
            <numerusform>%Ln استدعاءً ينتظر «%1».</numerusform>
            <numerusform>%Ln استدعاء ينتظر «%1».</numerusform>
        </translation>
    </message>
    <message>
        <source>Work is arriving faster than it is finished.</source>
        <translation>يصل العمل أسرع مما يُنجز.</translation>
    </message>
    <message>
        <source>“%1” is refusing work</source>
        <translation>«%1» يرفض العمل</translation>
    </message>
    <message>
        <source>“%1” has had no room for some work since %2.</source>
        <translation>لا يتسع «%1» لبعض العمل منذ %2.</translation>
    </message>
    <message>
        <source>Tasks refused: %1 just now, and %2 since the book was opened.</source>
        <translation>الإجراءات المرفوضة: %1 للتو، و%2 منذ فتح الدفتر.</translation>
    </message>
    <message>
        <source>Nothing is left half recorded.</source>
        <translation>لم يبق شيء مسجلًا جزئيًا.</translation>
    </message>
    <message>
        <source>Do not charge a pending card payment again: it may have been taken. When this has cleared, try again whatever else failed. If it comes back, raise the limits of “%1”.</source>
        <translation>لا تُعد خصم دفعة بطاقة قيد المعالجة: فربما حُصّلت. وبعد زوال الحالة أعد محاولة ما فشل سواها. وإن تكررت فارفع حدود «%1».</translation>
    </message>
    <message>
        <source>It has %1 tasks in hand, and takes %2 at most.</source>
        <translation>عدد الإجراءات لديه %1، وأقصى ما يقبله %2.</translation>
    </message>
    <message>
        <source>Tasks in line: %1, with room for %2.</source>
        <translation>الإجراءات في الطابور: %1، وسعته %2.</translation>
    </message>
    <message>
        <source>Its queue of %1 keeps filling. Tasks that their senders had to run just now: %2.</source>
        <translation>طابوره الذي سعته %1 يمتلئ باستمرار. الإجراءات التي اضطر مرسلوها إلى تنفيذها للتو: %2.</translation>
    </message>
    <message>
        <source>“%1” is nearly full</source>
        <translation>«%1» يكاد يمتلئ</translation>
    </message>
    <message>
        <source>“%1” has been nearly full since %2.</source>
        <translation>«%1» شبه ممتلئ منذ %2.</translation>
    </message>
    <message>
        <source>Nothing is lost: when it is full, work only takes longer.</source>
        <translation>لا يُفقد شيء: إذا امتلأ طال وقت العمل فقط.</translation>
    </message>
    <message>
        <source>Nothing that it has taken is lost, but at the limit new work is refused.</source>
        <translation>لا يُفقد شيء مما قبِله، لكن العمل الجديد يُرفض عند بلوغ الحد.</translation>
    </message>
    <message>
        <source>Let it catch up before you start an import or a run. If this comes often, raise the limits of “%1”.</source>
        <translation>دعه يستدرك ما عليه قبل أن تبدأ استيرادًا أو دورة. وإن تكرر ذلك كثيرًا فارفع حدود «%1».</translation>
    </message>
    <message>
        <source>The card gateway</source>
        <translation>بوابة البطاقات</translation>
    </message>
    <message>
        <source>The mail service</source>
        <translation>خدمة البريد</translation>
    </message>
    <message>
        <source>The SMS service</source>
        <translation>خدمة الرسائل النصية</translation>
    </message>
    <message>
        <source>The price feed</source>
        <translation>خدمة الأسعار</translation>
    </message>
    <message>
        <source>Zakat is assessed on the prices already in the book.</source>
        <translation>تُقدَّر الزكاة بالأسعار الموجودة في الدفتر.</translation>
    </message>
    <message>
        <source>Receipts are late, but each is kept in the book, and no money is affected.</source>
        <translation>تتأخر الإيصالات، لكنها كلها محفوظة في الدفتر، ولا تتأثر أي أموال.</translation>
    </message>
    <message>
        <source>Each card payment is noted in the book before it is sent, so none is lost.</source>
        <translation>تُدوَّن كل دفعة بطاقة في الدفتر قبل إرسالها، فلا يضيع منها شيء.</translation>
    </message>
    <message>
        <source>No card payment is waiting.</source>
        <translation>لا دفعات بطاقات في الانتظار.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln card payments are waiting; none is lost.</source>
        <translation>
            <numerusform>لا دفعات بطاقات في الانتظار.</numerusform>
            <numerusform>دفعة بطاقة واحدة في الانتظار؛ ولم تضع.</numerusform>
            <numerusform>دفعتا بطاقات في الانتظار؛ ولم يضع منهما شيء.</numerusform>
            <numerusform>%Ln دفعات بطاقات في الانتظار؛ ولم يضع منها شيء.</numerusform>
            <numerusform>%Ln دفعة بطاقة في الانتظار؛ ولم يضع منها شيء.</numerusform>
            <numerusform>%Ln دفعة بطاقة في الانتظار؛ ولم يضع منها شيء.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is slow</source>
        <translation>بطء في %1</translation>
    </message>
    <message>
        <source>%1 has been slow since %2.</source>
        <translation>%1 بطيئة منذ %2.</translation>
    </message>
    <message>
        <source>Calls to it have taken up to %1.</source>
        <translation>استغرقت استدعاءاتها ما يصل إلى %1.</translation>
    </message>
    <message>
        <source>Do not charge a card again: each payment is recorded when its answer comes. If this lasts, ask the gateway&apos;s provider.</source>
        <translation>لا تُعد الخصم من أي بطاقة: فكل دفعة تُسجل عند وصول ردها. وإن استمر ذلك فاسأل مزوّد البوابة.</translation>
    </message>
    <message>
        <source>Nothing needs doing yet. If this lasts, ask the service&apos;s provider.</source>
        <translation>لا يلزم فعل شيء الآن. وإن استمر ذلك فاسأل مزوّد الخدمة.</translation>
    </message>
    <message>
        <source>Also slow: %1, so the cause may be this computer or its connection.</source>
        <translation>البطء يشمل أيضًا: %1، فقد يكون السبب هذا الحاسوب أو اتصاله.</translation>
    </message>
    <message>
        <source>Diwan lets a few calls through, to see whether it is back.</source>
        <translation>يمرر ديوان بضعة استدعاءات، ليرى هل عادت.</translation>
    </message>
    <message>
        <source>%1 % of its last calls were too slow, so Diwan rests it, and tries again in %2.</source>
        <translation>كان %1% من آخر استدعاءاتها بطيئًا جدًا، فيريحها ديوان ويعيد المحاولة بعد %2.</translation>
    </message>
    <message>
        <source>%1 % of its last calls failed, so Diwan rests it, and tries again in %2.</source>
        <translation>فشل %1% من آخر استدعاءاتها، فيريحها ديوان ويعيد المحاولة بعد %2.</translation>
    </message>
    <message>
        <source>New ones are turned away, with no money taken.</source>
        <translation>تُرفض الدفعات الجديدة، دون خصم أي مبلغ.</translation>
    </message>
    <message>
        <source>A new card may be charged, so go by its own result.</source>
        <translation>قد يُخصم من بطاقة جديدة، فاعتمد على نتيجتها هي.</translation>
    </message>
    <message>
        <source>%1 is down</source>
        <translation>تعطّل في %1</translation>
    </message>
    <message>
        <source>%1 has been down since %2.</source>
        <translation>%1 متوقفة منذ %2.</translation>
    </message>
    <message>
        <source>Take cash or transfers meanwhile, and do not charge a waiting payment again. If this lasts, ask the gateway&apos;s provider.</source>
        <translation>استلم نقدًا أو تحويلات في هذه الأثناء، ولا تُعد خصم دفعة منتظرة. وإن استمر ذلك فاسأل مزوّد البوابة.</translation>
    </message>
    <message>
        <source>If this lasts, check the connection, and ask the service&apos;s provider.</source>
        <translation>إن استمر ذلك فتحقق من الاتصال، واسأل مزوّد الخدمة.</translation>
    </message>
    <message>
        <source>Diwan sends them again by itself. Resend them sooner once the service is back.</source>
        <translation>يعيد ديوان إرسالها تلقائيًا. ويمكنك تعجيل إرسالها متى عادت الخدمة.</translation>
    </message>
    <message>
        <source>Diwan has stopped trying. See why they failed under Donations, Messages, and resend them.</source>
        <translation>توقف ديوان عن المحاولة. اعرف سبب فشلها في «التبرعات» ثم «الرسائل»، وأعد إرسالها.</translation>
    </message>
    <message>
        <source>Diwan will try %1 of them again by itself. See why the rest failed under Donations, Messages, and resend them.</source>
        <translation>سيعيد ديوان محاولة %1 منها تلقائيًا. اعرف سبب فشل البقية في «التبرعات» ثم «الرسائل»، وأعد إرسالها.</translation>
    </message>
    <message>
        <source>Messages are failing</source>
        <translation>إرسال الرسائل يفشل</translation>
    </message>
    <message>
        <source>%1 is down.</source>
        <translation>%1 متوقفة.</translation>
    </message>
    <message>
        <source>%1 has taken none of the latest.</source>
        <translation>لم تقبل %1 أيًا من آخر الرسائل.</translation>
    </message>
    <message>
        <source>E-mails and SMS have been failing since %1.</source>
        <translation>يفشل إرسال البريد والرسائل النصية منذ %1.</translation>
    </message>
    <message>
        <source>E-mails have been failing since %1.</source>
        <translation>يفشل إرسال البريد منذ %1.</translation>
    </message>
    <message>
        <source>SMS have been failing since %1.</source>
        <translation>يفشل إرسال الرسائل النصية منذ %1.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln messages have not left; all are kept, and no money is affected.</source>
        <translation>
            <numerusform>لا رسائل متأخرة، ولا تتأثر أي أموال.</numerusform>
            <numerusform>رسالة واحدة لم تُرسل؛ وهي محفوظة، ولا تتأثر أي أموال.</numerusform>
            <numerusform>رسالتان لم تُرسلا؛ وهما محفوظتان، ولا تتأثر أي أموال.</numerusform>
            <numerusform>%Ln رسائل لم تُرسل؛ وكلها محفوظة، ولا تتأثر أي أموال.</numerusform>
            <numerusform>%Ln رسالة لم تُرسل؛ وكلها محفوظة، ولا تتأثر أي أموال.</numerusform>
            <numerusform>%Ln رسالة لم تُرسل؛ وكلها محفوظة، ولا تتأثر أي أموال.</numerusform>
        </translation>
    </message>
    <message>
        <source>The book has had no %4 price in %1 since %2, and one is good for %3.</source>
        <translation>لم يُسجل في الدفتر سعر %4 بعملة %1 منذ %2، ومدة صلاحية السعر %3.</translation>
    </message>
    <message>
        <source>its own day alone</source>
        <translation>يومه فقط</translation>
    </message>
    <message numerus="yes">
        <source>%Ln days</source>
        <translation>
            <numerusform>%Ln يوم</numerusform>
            <numerusform>يوم واحد</numerusform>
            <numerusform>يومان</numerusform>
            <numerusform>%Ln أيام</numerusform>
            <numerusform>%Ln يومًا</numerusform>
            <numerusform>%Ln يوم</numerusform>
        </translation>
    </message>
    <message>
        <source>The book has no %2 price in %1.</source>
        <translation>لا يتضمن الدفتر سعر %2 بعملة %1.</translation>
    </message>
    <message>
        <source>No recent %1 price</source>
        <translation>سعر %1 غير محدَّث</translation>
    </message>
    <message>
        <source>Zakat cannot be assessed today on accounts in %1. What was assessed before stands.</source>
        <translation>لا يمكن اليوم تقدير زكاة الحسابات التي بعملة %1. وما قُدّر من قبل يبقى كما هو.</translation>
    </message>
    <message>
        <source>Set today&apos;s price, or import a file of prices.</source>
        <translation>حدد سعر اليوم، أو استورد ملف أسعار.</translation>
    </message>
    <message>
        <source>The disk is nearly full</source>
        <translation>القرص يكاد يمتلئ</translation>
    </message>
    <message>
        <source>The book&apos;s disk has been short of room since %1: %2 MB are left in %3. When it is full, nothing more can be recorded. What is already in the book is safe.</source>
        <translation>مساحة قرص الدفتر شحيحة منذ %1: بقي %2 ميغابايت في %3. وإذا امتلأ تعذر تسجيل أي شيء. ما في الدفتر سليم.</translation>
    </message>
    <message>
        <source>Move or delete other files on that disk. Leave the book, and the files beside it whose names begin like it.</source>
        <translation>انقل ملفات أخرى من ذلك القرص أو احذفها. ولا تمس الدفتر، ولا الملفات المجاورة التي تبدأ أسماؤها باسمه.</translation>
    </message>
    <message>
        <source>History is not being kept</source>
        <translation>سجل المراقبة لا يُحفظ</translation>
    </message>
    <message>
        <source>Charts, alerts and dumps have not been saved since %1.</source>
        <translation>لم تُحفظ المخططات والتنبيهات واللقطات منذ %1.</translation>
    </message>
    <message>
        <source>The book and its money are not affected.</source>
        <translation>لا يتأثر الدفتر ولا أمواله.</translation>
    </message>
    <message>
        <source>See that the book&apos;s folder has room and can be written. If the file is damaged, close Diwan, move that one file away, and open the book again.</source>
        <translation>تأكد من أن في مجلد الدفتر مساحة وأنه قابل للكتابة. وإن كان الملف تالفًا، فأغلق ديوان، وانقل ذلك الملف وحده، وافتح الدفتر من جديد.</translation>
    </message>
    <message>
        <source>The window froze</source>
        <translation>تجمدت النافذة</translation>
    </message>
    <message>
        <source>The window stopped answering at %1, for %2 or more, because something held its thread. Payments and jobs do not depend on it.</source>
        <translation>توقفت النافذة عن الاستجابة في %1، مدة %2 أو أكثر، لأن شيئًا احتجز خيطها. ولا تعتمد عليها الدفعات ولا المهام.</translation>
    </message>
    <message>
        <source>If it happens again, open the dump, which shows what held the window, and save it for whoever supports Diwan.</source>
        <translation>إن تكرر ذلك فافتح اللقطة، فهي تبيّن ما احتجز النافذة، واحفظها لمسؤول دعم ديوان.</translation>
    </message>
    <message>
        <source>Silent for %1 s</source>
        <translation>صامتة منذ %1 ث</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>أمر</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>واجهة</translation>
    </message>
    <message>
        <source>Worker</source>
        <translation>عامل</translation>
    </message>
    <message>
        <source>Diwan crashed: a thread ran out of stack.</source>
        <translation>انهار ديوان: نفد مكدس أحد الخيوط.</translation>
    </message>
    <message>
        <source>Diwan crashed: it used memory that was not its own.</source>
        <translation>انهار ديوان: استخدم ذاكرة ليست له.</translation>
    </message>
    <message>
        <source>Diwan crashed: it met a fault that it could not go on from.</source>
        <translation>انهار ديوان: واجه خللًا تعذرت المتابعة بعده.</translation>
    </message>
    <message>
        <source>Dump %1 is damaged, and cannot be read.</source>
        <translation>اللقطة %1 تالفة، وتتعذر قراءتها.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>قيد التنفيذ</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>خامل</translation>
    </message>
    <message>
        <source>No answer</source>
        <translation>لا يستجيب</translation>
    </message>
    <message>
        <source>Crashed</source>
        <translation>منهار</translation>
    </message>
    <message>
        <source>A crash cannot be compared. Choose two dumps.</source>
        <translation>لا يمكن مقارنة انهيار. اختر لقطتين.</translation>
    </message>
    <message>
        <source>These dumps come from different runs of Diwan, so they share no task.</source>
        <translation>اللقطتان من تشغيلين مختلفين لديوان، فلا إجراء مشترك بينهما.</translation>
    </message>
    <message>
        <source>A dump cannot be compared with itself. Choose another.</source>
        <translation>لا يمكن مقارنة لقطة بنفسها. اختر لقطة أخرى.</translation>
    </message>
    <message>
        <source>Taken by the operator.</source>
        <translation>أخذها المشغّل.</translation>
    </message>
    <message>
        <source>No dump or crash is kept as %1. The oldest make way for new ones.</source>
        <translation>لا لقطة ولا انهيار محفوظ باسم %1. يُحذف الأقدم ليحل محله الجديد.</translation>
    </message>
    <message>
        <source>It was completed.</source>
        <translation>اكتملت.</translation>
    </message>
    <message>
        <source>It failed.</source>
        <translation>فشلت.</translation>
    </message>
    <message>
        <source>It was stopped.</source>
        <translation>أُوقفت.</translation>
    </message>
    <message>
        <source>Diwan opened the book</source>
        <translation>فتح ديوان الدفتر</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>و%1 غيرها</translation>
    </message>
    <message>
        <source>Settings were changed</source>
        <translation>غُيّرت الإعدادات</translation>
    </message>
    <message>
        <source>It is some other file.</source>
        <translation>إنه ملف من نوع آخر.</translation>
    </message>
    <message>
        <source>No history can be kept in %1. %2</source>
        <translation>يتعذر حفظ سجل المراقبة في %1. %2</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>مشغول</translation>
    </message>
    <message>
        <source>Backed up</source>
        <translation>متكدس</translation>
    </message>
    <message>
        <source>Refusing work</source>
        <translation>يرفض العمل</translation>
    </message>
    <message>
        <source>Waiting work holds no thread</source>
        <translation>العمل المنتظر لا يحتجز خيطًا</translation>
    </message>
    <message>
        <source>I/O and CPU pools are separate</source>
        <translation>مجمّعات الإدخال والإخراج والمعالج منفصلة</translation>
    </message>
    <message>
        <source>Nothing runs on Qt&apos;s global pool</source>
        <translation>لا شيء يعمل في مجمّع Qt العام</translation>
    </message>
    <message>
        <source>Threads are named</source>
        <translation>الخيوط مسمّاة</translation>
    </message>
    <message>
        <source>Queues are bounded, with a policy</source>
        <translation>الطوابير محدودة، ولها سياسة</translation>
    </message>
    <message>
        <source>Shutdown drains</source>
        <translation>الإغلاق يُتم العمل الجاري</translation>
    </message>
    <message>
        <source>Caches are bounded</source>
        <translation>الذواكر المؤقتة محدودة</translation>
    </message>
    <message>
        <source>Gauges are registered</source>
        <translation>المؤشرات مسجلة</translation>
    </message>
    <message>
        <source>The error handler is installed</source>
        <translation>معالج الأخطاء مثبّت</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>و%1 غيرها.</translation>
    </message>
    <message>
        <source>“%1” may hold %2, so memory could run out first. Set it to %3 or less.</source>
        <translation>قد يتسع «%1» لما يصل إلى %2، فقد تنفد الذاكرة قبل امتلائه. اضبطه على %3 أو أقل.</translation>
    </message>
    <message>
        <source>“%1” (%2)</source>
        <translation>«%1» (%2)</translation>
    </message>
    <message>
        <source>When “%1” is full it drops work, with no error.</source>
        <translation>إذا امتلأ «%1» أسقط العمل، دون أي خطأ.</translation>
    </message>
    <message>
        <source>When full, these refuse new work: %1.</source>
        <translation>هذه ترفض العمل الجديد إذا امتلأت: %1.</translation>
    </message>
    <message>
        <source>These have its sender run it: %1.</source>
        <translation>وهذه تجعل مرسله ينفذه: %1.</translation>
    </message>
    <message>
        <source>“%1” has only %2 to finish its work when Diwan closes.</source>
        <translation>ليس لدى «%1» إلا %2 لإنهاء عمله عند إغلاق ديوان.</translation>
    </message>
    <message>
        <source>A trial executor finished only %1 of %2 tasks as it shut down.</source>
        <translation>لم ينجز منفّذ تجريبي من الإجراءات عند إغلاقه إلا %1 من %2.</translation>
    </message>
    <message>
        <source>Each executor has %1 or more to finish. A trial executor was given %2 tasks and shut down at once, and finished them all.</source>
        <translation>لكل منفّذ %1 أو أكثر لإنهاء عمله. وقد أُعطي منفّذ تجريبي إجراءات عددها %2 وأُغلق فورًا، فأنجزها كلها.</translation>
    </message>
    <message>
        <source>“%1” holds %2, and has room for %3.</source>
        <translation>في «%1» %2، وسعتها %3.</translation>
    </message>
    <message>
        <source>There are no caches.</source>
        <translation>لا توجد ذواكر مؤقتة.</translation>
    </message>
    <message>
        <source>“%1” has no gauge %2.</source>
        <translation>ليس لدى «%1» المؤشر %2.</translation>
    </message>
    <message>
        <source>Pool size, active, queued and suspended are there for each of the %1 executors, among the %2 meters that the endpoints give.</source>
        <translation>مؤشرات حجم المجمّع والنشط والطابور والمنتظر موجودة لكل المنفّذات (%1)، ضمن المقاييس التي تقدمها نقاط الوصول (%2).</translation>
    </message>
    <message>
        <source>An error that nobody awaits in “%1” would not reach the audit log.</source>
        <translation>الخطأ الذي لا ينتظره أحد في «%1» لن يصل إلى سجل التدقيق.</translation>
    </message>
    <message>
        <source>Each of the %1 executors has a handler for errors that nobody awaits.</source>
        <translation>لكل من المنفّذات (%1) معالج للأخطاء التي لا ينتظرها أحد.</translation>
    </message>
    <message>
        <source>The task %1 is waiting, and keeps the thread %2 of “%3” meanwhile.</source>
        <translation>الإجراء %1 ينتظر، ويحتجز في أثناء ذلك الخيط %2 من «%3».</translation>
    </message>
    <message>
        <source>The task %1 waits in “%2”, which is for work that never waits.</source>
        <translation>الإجراء %1 ينتظر في «%2»، وهو مخصص لعمل لا ينتظر أبدًا.</translation>
    </message>
    <message>
        <source>“%1” started only %2 of %3 trial tasks within %4: its threads are held, or it is full.</source>
        <translation>لم يبدأ «%1» من الإجراءات التجريبية إلا %2 من %3 خلال %4: فخيوطه محتجزة، أو هو ممتلئ.</translation>
    </message>
    <message>
        <source>%1 trial tasks waited at once on at most %2 threads. No task sleeps on a thread, and none waits in “%3”.</source>
        <translation>انتظرت إجراءات تجريبية عددها %1 في آن واحد على خيوط لا تزيد على %2. لا إجراء ينام على خيط، ولا إجراء ينتظر في «%3».</translation>
    </message>
    <message>
        <source>When “%1” is full, its work runs on any sender&apos;s thread, even one for CPU.</source>
        <translation>إذا امتلأ «%1» نُفذ عمله على خيط أي مرسل، ولو كان من خيوط المعالج.</translation>
    </message>
    <message>
        <source>The thread %1 of “%2” is also in the pool for CPU.</source>
        <translation>الخيط %1 من «%2» موجود أيضًا في مجمّع المعالج.</translation>
    </message>
    <message>
        <source>Threads for I/O: %1. For CPU: %2 now, and %3 at most. None is in both, and I/O is never handed to a sender&apos;s thread.</source>
        <translation>خيوط الإدخال والإخراج: %1. خيوط المعالج: %2 الآن، و%3 كحد أقصى. لا خيط مشترك بينهما، ولا يُسند الإدخال والإخراج إلى خيط المرسل أبدًا.</translation>
    </message>
    <message>
        <source>Work is running on it now, where no chart or limit sees it.</source>
        <translation>يجري فيه عمل الآن، حيث لا يرصده مخطط ولا حد.</translation>
    </message>
    <message>
        <source>Work has run on it. Threads that it has started: %1.</source>
        <translation>جرى فيه عمل. الخيوط التي بدأها: %1.</translation>
    </message>
    <message>
        <source>It has no work now. This system does not show whether it has had any.</source>
        <translation>لا عمل فيه الآن. ولا يبيّن هذا النظام هل كان فيه عمل من قبل.</translation>
    </message>
    <message>
        <source>It has no work now. Qt itself borrows it to paint the window, so earlier use tells nothing here.</source>
        <translation>لا عمل فيه الآن. ويستعيره Qt نفسه لرسم النافذة، فلا دلالة هنا لاستخدامه السابق.</translation>
    </message>
    <message>
        <source>It has no work now, and has never started a thread.</source>
        <translation>لا عمل فيه الآن، ولم يبدأ أي خيط قط.</translation>
    </message>
    <message>
        <source>Thread %1 has no name of its own, and shows as “%2”.</source>
        <translation>ليس للخيط %1 اسم خاص به، ويظهر باسم «%2».</translation>
    </message>
    <message>
        <source>This system does not list a process&apos;s threads, so none was looked at.</source>
        <translation>لا يسرد هذا النظام خيوط العملية، فلم يُفحص أي منها.</translation>
    </message>
    <message>
        <source>The system lists %1 threads. None has a default or a borrowed name.</source>
        <translation>عدد الخيوط التي يسردها النظام %1. وليس لأي منها اسم افتراضي أو مستعار.</translation>
    </message>
    <message>
        <source>The book has no receipt %1.</source>
        <translation>ليس في الدفتر إيصال برقم %1.</translation>
    </message>
    <message>
        <source>No audit entry vouches for this record. Check the book.</source>
        <translation>لا يوثّق هذا السجلَّ أي بند تدقيق. افحص الدفتر.</translation>
    </message>
    <message>
        <source>A trace is named by 16 hexadecimal digits, as the audit log shows them.</source>
        <translation>يُعرَّف التتبّع بـ 16 خانة ست عشرية، كما تظهر في سجل التدقيق.</translation>
    </message>
    <message>
        <source>Its record in %1 is damaged.</source>
        <translation>سجله في %1 تالف.</translation>
    </message>
    <message>
        <source>Diwan keeps the steps of the latest calls, and of the latest slow and failed ones. Those of a call that another program is still making appear when it ends.</source>
        <translation>يحتفظ ديوان بخطوات أحدث الاستدعاءات، وأحدث البطيئة والفاشلة منها. أما خطوات استدعاء ما زال يجريه برنامج آخر فتظهر عند انتهائه.</translation>
    </message>
    <message>
        <source>Attempt %1</source>
        <translation>المحاولة %1</translation>
    </message>
    <message>
        <source>Go through the rows</source>
        <translation>المرور على الصفوف</translation>
    </message>
    <message>
        <source>%1, and %2 more like it</source>
        <translation>%1، و%2 من أمثالها</translation>
    </message>
    <message>
        <source>These %1 are not kept one by one.</source>
        <translation>لا تُحفظ هذه الخطوات (%1) كل على حدة.</translation>
    </message>
    <message>
        <source>A call to an outside service, with all its attempts.</source>
        <translation>استدعاء لخدمة خارجية، بكل محاولاته.</translation>
    </message>
    <message>
        <source>The service takes only so many calls at once, or in a second.</source>
        <translation>لا تقبل الخدمة إلا عددًا محدودًا من الاستدعاءات في آن واحد، أو في الثانية.</translation>
    </message>
    <message>
        <source>The attempt before it failed.</source>
        <translation>فشلت المحاولة السابقة.</translation>
    </message>
    <message>
        <source>Under way on the %1 executor.</source>
        <translation>قيد التنفيذ في المنفّذ %1.</translation>
    </message>
    <message>
        <source>In the queue of the %1 executor.</source>
        <translation>في طابور المنفّذ %1.</translation>
    </message>
    <message>
        <source>%1 in the writer&apos;s queue, %2 writing, %3 until it was safe on the disk.</source>
        <translation>%1 في طابور الكتابة، و%2 في الكتابة، و%3 حتى الحفظ الآمن على القرص.</translation>
    </message>
    <message>
        <source>On the %1 executor: %2 in the queue, %3 on a thread, %4 waiting.</source>
        <translation>في المنفّذ %1: %2 في الطابور، و%3 على خيط، و%4 في الانتظار.</translation>
    </message>
    <message>
        <source>This trace was too long to keep whole. Steps left out: %1; log lines: %2.</source>
        <translation>هذا التتبّع أطول من أن يُحفظ كاملًا. الخطوات المحذوفة: %1؛ أسطر السجل: %2.</translation>
    </message>
    <message>
        <source>Its name was not found. Check the address and the network.</source>
        <translation>لم يُعثر على اسم الخادم. تحقق من العنوان والشبكة.</translation>
    </message>
    <message>
        <source>It could not be reached.</source>
        <translation>تعذر الوصول إلى الخادم.</translation>
    </message>
    <message>
        <source>Its certificate is not trusted, or is for another name.</source>
        <translation>شهادة الخادم غير موثوقة، أو صادرة لاسم آخر.</translation>
    </message>
    <message>
        <source>The file of trusted certificates cannot be read.</source>
        <translation>تتعذر قراءة ملف الشهادات الموثوقة.</translation>
    </message>
    <message>
        <source>It does not offer TLS, and nothing is sent without it.</source>
        <translation>لا يوفر الخادم TLS، ولا يُرسل شيء دونه.</translation>
    </message>
    <message>
        <source>It must be reached over TLS.</source>
        <translation>يجب الاتصال بالخادم عبر TLS.</translation>
    </message>
    <message>
        <source>It did not accept the user name and password.</source>
        <translation>لم يقبل الخادم اسم المستخدم وكلمة المرور.</translation>
    </message>
    <message>
        <source>Its answer was too long.</source>
        <translation>رد الخادم أطول من المسموح.</translation>
    </message>
    <message>
        <source>The connection failed: %1.</source>
        <translation>فشل الاتصال: %1.</translation>
    </message>
    <message>
        <source>A line break cannot be sent in a header or an address.</source>
        <translation>لا يمكن إرسال فاصل أسطر في ترويسة أو عنوان.</translation>
    </message>
    <message>
        <source>Notice %1 is %2. Only one that is failed or unknown is sent again.</source>
        <translation>حالة الإشعار %1 هي %2. ولا يُعاد إلا إرسال إشعار فاشل أو غير معروف الحالة.</translation>
    </message>
    <message>
        <source>This is a demonstration: no real money moved.</source>
        <translation>هذا عرض تجريبي: لم تتحرك أموال حقيقية.</translation>
    </message>
    <message>
        <source>Diwan stopped while sending this, so it may or may not have left.</source>
        <translation>توقف ديوان أثناء إرسال هذه الرسالة، فلا يُعرف هل أُرسلت.</translation>
    </message>
    <message>
        <source>[Demo] %1</source>
        <translation>[تجريبي] %1</translation>
    </message>
    <message>
        <source>friend</source>
        <translation>الفاضل</translation>
    </message>
    <message>
        <source>Request %1 has been changed from outside Diwan.</source>
        <translation>غُيّر الطلب %1 من خارج ديوان.</translation>
    </message>
    <message>
        <source>Request %1 was already %2 by %3.</source>
        <translation>سبق أن بتّ %3 في الطلب %1، وحالته %2.</translation>
    </message>
    <message>
        <source>The key %1 belongs to request %2, which has other contents and is waiting for approval.</source>
        <translation>المفتاح %1 يخص الطلب %2، وهو بمحتوى مختلف وينتظر الاعتماد.</translation>
    </message>
    <message>
        <source>%1 requests are waiting for approval already.</source>
        <translation>بلغ عدد الطلبات التي تنتظر الاعتماد %1.</translation>
    </message>
    <message>
        <source>There is no request %1.</source>
        <translation>لا يوجد طلب برقم %1.</translation>
    </message>
    <message>
        <source>It was for %1, and would now be for %2.</source>
        <translation>كان بمبلغ %1، وسيصبح الآن بمبلغ %2.</translation>
    </message>
    <message>
        <source>What it depends on has changed since it was asked for.</source>
        <translation>تغيّر ما يستند إليه منذ تقديمه.</translation>
    </message>
    <message>
        <source>Access denied: %1 may no longer approve.</source>
        <translation>الوصول مرفوض: لم يعد %1 يملك صلاحية الاعتماد.</translation>
    </message>
    <message>
        <source>Request %1 was not carried out. %2 Reject it, so that it can be asked for again.</source>
        <translation>لم يُنفذ الطلب %1. %2 ارفضه، ليمكن تقديمه من جديد.</translation>
    </message>
    <message>
        <source>The same was done when it needed no approval.</source>
        <translation>نُفذ الأمر نفسه حين لم يكن يتطلب اعتمادًا.</translation>
    </message>
    <message>
        <source>This needs a second operator&apos;s approval.</source>
        <translation>يتطلب هذا اعتماد مشغّل ثانٍ.</translation>
    </message>
    <message>
        <source>The work was cancelled.</source>
        <translation>أُلغي العمل.</translation>
    </message>
    <message>
        <source>The very same is waiting already, as request %1. If you mean a second one, give it another note or key.</source>
        <translation>الطلب نفسه في الانتظار بالفعل، برقم %1. إن كنت تقصد طلبًا ثانيًا، فأعطه ملاحظة أخرى أو مفتاحًا آخر.</translation>
    </message>
    <message>
        <source>This is now request %1, and waits for another operator&apos;s approval. Nothing is done until then.</source>
        <translation>صار هذا الطلب رقم %1، وينتظر اعتماد مشغّل آخر. لن يُنفذ شيء قبل ذلك.</translation>
    </message>
    <message>
        <source>This version of Diwan cannot carry out %1.</source>
        <translation>لا يستطيع هذا الإصدار من ديوان تنفيذ %1.</translation>
    </message>
    <message>
        <source>The book has no operator named %1.</source>
        <translation>ليس في الدفتر مشغّل باسم %1.</translation>
    </message>
    <message>
        <source>%1 is the last administrator. Appoint another first.</source>
        <translation>%1 آخر مسؤول. عيّن غيره أولًا.</translation>
    </message>
    <message>
        <source>Set a password of your own first. Without one, anybody could act as you.</source>
        <translation>عيّن كلمة مرور لنفسك أولًا. فدونها يستطيع أي شخص التصرف باسمك.</translation>
    </message>
    <message>
        <source>The book already has an operator of this name.</source>
        <translation>في الدفتر مشغّل بهذا الاسم من قبل.</translation>
    </message>
    <message>
        <source>A book has at most %1 operators.</source>
        <translation>أقصى عدد للمشغّلين في الدفتر %1.</translation>
    </message>
    <message>
        <source>Your own password is changed with the current one, and not reset.</source>
        <translation>كلمة مرورك تُغيَّر بالكلمة الحالية، ولا يُعاد تعيينها.</translation>
    </message>
    <message>
        <source>Access denied: this book needs an operator&apos;s name and password.</source>
        <translation>الوصول مرفوض: يتطلب هذا الدفتر اسم مشغّل وكلمة مروره.</translation>
    </message>
    <message>
        <source>Choose one that differs from the current password.</source>
        <translation>اختر كلمة تختلف عن كلمة المرور الحالية.</translation>
    </message>
    <message>
        <source>Access denied: the password of %1 has changed meanwhile.</source>
        <translation>الوصول مرفوض: تغيّرت كلمة مرور %1 في هذه الأثناء.</translation>
    </message>
    <message>
        <source>The name or the recovery code is wrong. A code works only once.</source>
        <translation>الاسم أو رمز الاستعادة غير صحيح. الرمز صالح لمرة واحدة فقط.</translation>
    </message>
    <message>
        <source>A record refers to one that is missing.</source>
        <translation>يشير أحد السجلات إلى سجل مفقود.</translation>
    </message>
    <message>
        <source>There is no checkpoint to hold to the key.</source>
        <translation>لا توجد نقطة تحقق لمقارنتها بالمفتاح.</translation>
    </message>
    <message>
        <source>The checkpoint of entry %1 was signed with another key, %2.</source>
        <translation>نقطة التحقق للبند %1 وُقّعت بمفتاح آخر، %2.</translation>
    </message>
    <message>
        <source>%1 is part of the book, and holds no checkpoint.</source>
        <translation>%1 جزء من الدفتر، ولا يحوي نقطة تحقق.</translation>
    </message>
    <message>
        <source>The book agrees with this computer&apos;s checkpoints.</source>
        <translation>يوافق الدفتر نقاط التحقق على هذا الحاسوب.</translation>
    </message>
    <message>
        <source>There is no cache %1.</source>
        <translation>لا توجد ذاكرة مؤقتة باسم %1.</translation>
    </message>
    <message>
        <source>There is no outside service %1.</source>
        <translation>لا توجد خدمة خارجية باسم %1.</translation>
    </message>
    <message>
        <source>Donor %1 is known by these very details. Merge the two.</source>
        <translation>المتبرع %1 مسجل بهذه البيانات نفسها. ادمج الاثنين.</translation>
    </message>
    <message>
        <source>Collected: %1, for %2.</source>
        <translation>المحصَّل: %1، بمبلغ %2.</translation>
    </message>
    <message>
        <source>Declined: %1.</source>
        <translation>المرفوض: %1.</translation>
    </message>
    <message>
        <source>Awaiting the gateway: %1.</source>
        <translation>بانتظار البوابة: %1.</translation>
    </message>
    <message>
        <source>Not charged, and to be tried again: %1.</source>
        <translation>ما لم يُخصم وستُعاد محاولته: %1.</translation>
    </message>
    <message>
        <source>Nothing was due.</source>
        <translation>لم يكن هناك مستحق.</translation>
    </message>
    <message>
        <source>The gateway made this refund of %1 after the backup that was restored.</source>
        <translation>نفذت البوابة هذا الاسترداد من %1 بعد النسخة الاحتياطية المستعادة.</translation>
    </message>
    <message>
        <source>The gateway made this charge, %1, after the backup that was restored.</source>
        <translation>نفذت البوابة هذا الخصم، %1، بعد النسخة الاحتياطية المستعادة.</translation>
    </message>
    <message>
        <source>The book was restored, and the gateway has yet to say what it took since the backup.</source>
        <translation>استُعيد الدفتر، ولم تُفد البوابة بعد بما حصّلته منذ النسخة الاحتياطية.</translation>
    </message>
    <message>
        <source>Payment %1 from this card was found after a restore, and is still in suspense.</source>
        <translation>عُثر على الدفعة %1 من هذه البطاقة بعد استعادة، وما زالت في الحساب المعلّق.</translation>
    </message>
    <message>
        <source>Its money was already booked or returned, as payment %1.</source>
        <translation>سبق قيد مبلغها أو ردّه، بالدفعة %1.</translation>
    </message>
    <message>
        <source>Its money is being returned, as payment %1.</source>
        <translation>يجري ردّ مبلغها، بالدفعة %1.</translation>
    </message>
    <message>
        <source>There is no card payment %1.</source>
        <translation>لا توجد دفعة بطاقة برقم %1.</translation>
    </message>
    <message>
        <source>The pending card payments in %1 differ from what the ledger has reserved for them.</source>
        <translation>دفعات البطاقات قيد المعالجة بعملة %1 تخالف ما حجزه لها دفتر الأستاذ.</translation>
    </message>
    <message>
        <source>This book is not a sandbox, so it has no simulated gateway.</source>
        <translation>هذا الدفتر ليس بيئة اختبار، فليس له بوابة محاكاة.</translation>
    </message>
    <message>
        <source>A card is given only with a payment by card.</source>
        <translation>لا تُحدد البطاقة إلا مع الدفع بالبطاقة.</translation>
    </message>
    <message>
        <source>This book has no card gateway set up. It can record cash and transfers.</source>
        <translation>لم تُهيأ لهذا الدفتر بوابة بطاقات. ويمكنه تسجيل النقد والتحويلات.</translation>
    </message>
    <message>
        <source>The gateway has no record of it. If it has none a day after it began, it is given up.</source>
        <translation>لا سجل لها لدى البوابة. وإن بقيت كذلك بعد يوم من بدئها صُرف النظر عنها.</translation>
    </message>
    <message>
        <source>The gateway is still processing it, as %1.</source>
        <translation>ما زالت البوابة تعالجها، بالمعرّف %1.</translation>
    </message>
    <message>
        <source>Its purpose, %1, is not known.</source>
        <translation>غرضها، %1، غير معروف.</translation>
    </message>
    <message>
        <source>Card payments that are still pending: %1. %2</source>
        <translation>دفعات البطاقات التي ما زالت قيد المعالجة: %1. %2</translation>
    </message>
    <message>
        <source>The key %1 was already used for a request with other contents.</source>
        <translation>سبق استخدام المفتاح %1 لطلب بمحتوى مختلف.</translation>
    </message>
    <message>
        <source>A key cannot hold control characters, or spaces at its ends or in a row.</source>
        <translation>لا يجوز أن يحوي المفتاح محارف تحكم، أو مسافات في طرفيه أو متتالية.</translation>
    </message>
    <message>
        <source>The gateway did not make the refund. No money moved. %1</source>
        <translation>لم تنفذ البوابة الاسترداد. لم يتحرك أي مال. %1</translation>
    </message>
    <message>
        <source>The card was refunded, but that could not be recorded against its payment, and is held in suspense. %1</source>
        <translation>رُد المبلغ إلى البطاقة، لكن تعذر تسجيل ذلك على دفعته، فوُضع في الحساب المعلّق. %1</translation>
    </message>
    <message>
        <source>The refund is not confirmed yet. Do not make it again: Diwan will ask the gateway, and record what it did.</source>
        <translation>لم يتأكد الاسترداد بعد. لا تكرره: سيسأل ديوان البوابة، ويسجل ما فعلته.</translation>
    </message>
    <message>
        <source>Another process had given the payment up.</source>
        <translation>كانت عملية أخرى قد صرفت النظر عن الدفعة.</translation>
    </message>
    <message>
        <source>The card was declined. No money was taken. %1</source>
        <translation>رُفضت البطاقة. لم يُخصم أي مبلغ. %1</translation>
    </message>
    <message>
        <source>No money was taken. %1</source>
        <translation>لم يُخصم أي مبلغ. %1</translation>
    </message>
    <message>
        <source>The charge did not reach the card gateway. No money was taken, so it is safe to try again.</source>
        <translation>لم يصل طلب الخصم إلى بوابة البطاقات. لم يُخصم أي مبلغ، فيمكن إعادة المحاولة بأمان.</translation>
    </message>
    <message>
        <source>The card was charged, but the money could not be applied, and is held in suspense. %1</source>
        <translation>خُصم المبلغ من البطاقة، لكن تعذر تخصيصه، فوُضع في الحساب المعلّق. %1</translation>
    </message>
    <message>
        <source>The card was charged, and the money has been returned to it.</source>
        <translation>خُصم المبلغ من البطاقة، ثم رُد إليها.</translation>
    </message>
    <message>
        <source>It is not known yet whether the card was charged. Do not charge it again: Diwan will ask the gateway, and record what it took.</source>
        <translation>لم يُعرف بعد هل خُصم من البطاقة. لا تُعد الخصم: سيسأل ديوان البوابة، ويسجل ما حصّلته.</translation>
    </message>
    <message>
        <source>Card payment %1, found after a restore</source>
        <translation>دفعة البطاقة %1، عُثر عليها بعد استعادة</translation>
    </message>
    <message>
        <source>Card payment %1 returned from suspense</source>
        <translation>دفعة البطاقة %1 رُدت من الحساب المعلّق</translation>
    </message>
    <message>
        <source>Card payment %1 held in suspense</source>
        <translation>دفعة البطاقة %1 وُضعت في الحساب المعلّق</translation>
    </message>
    <message>
        <source>Card payment</source>
        <translation>دفعة بطاقة</translation>
    </message>
    <message>
        <source>The status of payment %1 is %2, and not %3.</source>
        <translation>حالة الدفعة %1 هي %2، وليست %3.</translation>
    </message>
    <message>
        <source>The gateway has this payment as %1, and may yet complete it. To stop it, cancel it there.</source>
        <translation>هذه الدفعة مسجلة لدى البوابة بالمعرّف %1، وقد تُتمها بعد. لإيقافها، ألغِها هناك.</translation>
    </message>
    <message>
        <source>That is the gateway&apos;s id of payment %1.</source>
        <translation>هذا معرّف الدفعة %1 لدى البوابة.</translation>
    </message>
    <message>
        <source>Give the gateway&apos;s id of the payment, such as pi_….</source>
        <translation>أدخل معرّف الدفعة لدى البوابة، مثل pi_….</translation>
    </message>
    <message>
        <source>Diwan is asking the gateway about it now. Try again shortly.</source>
        <translation>يسأل ديوان البوابة عنها الآن. أعد المحاولة بعد قليل.</translation>
    </message>
    <message>
        <source>Payment %1 is a refund, so there is nothing to return.</source>
        <translation>الدفعة %1 استرداد، فليس فيها ما يُرد.</translation>
    </message>
    <message>
        <source>maximumSize is a whole number from 0 to %1.</source>
        <translation>قيمة maximumSize عدد صحيح من 0 إلى %1.</translation>
    </message>
    <message>
        <source>recordStats takes no value: write it alone, or leave it out.</source>
        <translation>لا يأخذ recordStats قيمة: اكتبه وحده، أو احذفه.</translation>
    </message>
    <message>
        <source>A cache has no option &quot;%1&quot;. It has maximumSize, expireAfterWrite, expireAfterAccess, refreshAfterWrite and recordStats.</source>
        <translation>ليس للذاكرة المؤقتة خيار «%1». خياراتها maximumSize وexpireAfterWrite وexpireAfterAccess وrefreshAfterWrite وrecordStats.</translation>
    </message>
    <message>
        <source>%1 needs a value, after an equals sign.</source>
        <translation>يحتاج %1 إلى قيمة، بعد علامة يساوي.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>ورد %1 مرتين.</translation>
    </message>
    <message>
        <source>refreshAfterWrite must be more than 0. Leave it out for no refresh.</source>
        <translation>يجب أن يكون refreshAfterWrite أكبر من 0. احذفه إن لم ترد التحديث.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>يجب أن تكون قيمة %1 من %2 إلى %3.</translation>
    </message>
    <message>
        <source>Calls to &quot;%1&quot; are paused, as too many failed or were slow. It will be tried again in %2.</source>
        <translation>أُوقفت استدعاءات «%1» مؤقتًا، لكثرة ما فشل منها أو أبطأ. ستُعاد المحاولة بعد %2.</translation>
    </message>
    <message>
        <source>Calls to &quot;%1&quot; are paused, as too many failed or were slow. It is being tried again now.</source>
        <translation>أُوقفت استدعاءات «%1» مؤقتًا، لكثرة ما فشل منها أو أبطأ. تجري إعادة المحاولة الآن.</translation>
    </message>
    <message>
        <source>A length of time is a whole number and its unit, such as 250ms, 30s, 5m, 2h or 1d.</source>
        <translation>المدة عدد صحيح تليه وحدته، مثل 250ms أو 30s أو 5m أو 2h أو 1d.</translation>
    </message>
    <message>
        <source>A length of time can be at most %1.</source>
        <translation>الحد الأقصى للمدة %1.</translation>
    </message>
    <message>
        <source>No answer came from &quot;%1&quot; within %2.</source>
        <translation>لم يصل رد من «%1» خلال %2.</translation>
    </message>
    <message>
        <source>A name or a subject cannot hold a line break.</source>
        <translation>لا يجوز أن يحوي الاسم أو الموضوع فاصل أسطر.</translation>
    </message>
    <message>
        <source>Mail can be sent only to an address with plain Latin letters before the @.</source>
        <translation>لا يُرسل البريد إلا إلى عنوان ما قبل @ فيه حروف لاتينية بسيطة.</translation>
    </message>
    <message>
        <source>Give an address that begins with https://, and holds no password or query.</source>
        <translation>أدخل عنوانًا يبدأ بـ https://، ولا يحوي كلمة مرور أو استعلامًا.</translation>
    </message>
    <message>
        <source>Plain http is allowed only to this computer. Use https.</source>
        <translation>لا يُسمح باتصال http غير المشفر إلا بهذا الحاسوب. استخدم https.</translation>
    </message>
    <message>
        <source>Give the server&apos;s name, with its port if that is unusual: mail.example.org:587.</source>
        <translation>أدخل اسم الخادم، مع منفذه إن كان غير معتاد: mail.example.org:587.</translation>
    </message>
    <message>
        <source>Mail may go without TLS only to a server on this computer.</source>
        <translation>لا يُرسل البريد دون TLS إلا إلى خادم على هذا الحاسوب.</translation>
    </message>
    <message>
        <source>Give a number with its country code, or a name of up to 11 letters and digits.</source>
        <translation>أدخل رقمًا مع رمز الدولة، أو اسمًا لا يزيد على 11 حرفًا ورقمًا.</translation>
    </message>
    <message>
        <source>A secret is one line, of up to 500 characters.</source>
        <translation>السر سطر واحد، لا يزيد على 500 حرف.</translation>
    </message>
    <message>
        <source>Secret key</source>
        <translation>المفتاح السري</translation>
    </message>
    <message>
        <source>Auth token</source>
        <translation>رمز المصادقة</translation>
    </message>
    <message>
        <source>API key</source>
        <translation>مفتاح API</translation>
    </message>
    <message>
        <source>This provider has no use for it.</source>
        <translation>لا يحتاج إليه هذا المزوّد.</translation>
    </message>
    <message>
        <source>An account SID is AC and 32 more characters.</source>
        <translation>يتكون SID الحساب من AC يليها 32 حرفًا.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not set up.</source>
        <translation>لم تتم تهيئة «%1».</translation>
    </message>
    <message>
        <source>This computer has no secret for %1. Enter it under Settings, Providers, or give it in %2.</source>
        <translation>لا يوجد على هذا الحاسوب سر للخدمة %1. أدخله في «الإعدادات» ثم «المزوّدون»، أو حدده في %2.</translation>
    </message>
    <message>
        <source>%1
Nothing was changed. Leave the secret out, and give it in the environment variable %2.</source>
        <translation>%1
لم يتغير شيء. اترك السر فارغًا، وحدده في متغير البيئة %2.</translation>
    </message>
    <message>
        <source>The system&apos;s keychain did not answer. It may need to be unlocked.</source>
        <translation>لم يستجب مخزن مفاتيح النظام. قد يلزم فتح قفله.</translation>
    </message>
    <message>
        <source>%1 gave no answer. %2</source>
        <translation>لم يصل رد من %1. %2</translation>
    </message>
    <message>
        <source>This gateway is needed until its pending payments are settled: %1.</source>
        <translation>تلزم هذه البوابة حتى تُحسم دفعاتها التي قيد المعالجة: %1.</translation>
    </message>
    <message>
        <source>A sandbox uses only simulated services, and takes no provider.</source>
        <translation>لا تستخدم بيئة الاختبار إلا خدمات محاكاة، ولا تقبل مزوّدًا.</translation>
    </message>
    <message>
        <source>There is no file of certificates at %1.</source>
        <translation>لا يوجد ملف شهادات في %1.</translation>
    </message>
    <message>
        <source>A test from Diwan</source>
        <translation>اختبار من ديوان</translation>
    </message>
    <message>
        <source>This is a test of the messages of %1.</source>
        <translation>هذا اختبار لرسائل %1.</translation>
    </message>
    <message>
        <source>The server took a test message for %1.</source>
        <translation>قبِل الخادم رسالة اختبار إلى %1.</translation>
    </message>
    <message>
        <source>Twilio accepted the account and its token.</source>
        <translation>قبِلت Twilio الحساب ورمزه.</translation>
    </message>
    <message>
        <source>Twilio took a test message for %1.</source>
        <translation>قبِلت Twilio رسالة اختبار إلى %1.</translation>
    </message>
    <message>
        <source>A gram of gold was %1 on %2.</source>
        <translation>كان سعر غرام الذهب %1 في %2.</translation>
    </message>
    <message>
        <source>The mail server had the whole message, and did not say whether it would deliver it.</source>
        <translation>استلم خادم البريد الرسالة كاملة، ولم يبيّن هل سيسلّمها.</translation>
    </message>
    <message>
        <source>The mail server gave no answer. %1</source>
        <translation>لم يستجب خادم البريد. %1</translation>
    </message>
    <message>
        <source>The mail server did not accept the user name and password (code %1).</source>
        <translation>لم يقبل خادم البريد اسم المستخدم وكلمة المرور (الرمز %1).</translation>
    </message>
    <message>
        <source>The mail server cannot take it for now (code %1).</source>
        <translation>لا يستطيع خادم البريد قبولها حاليًا (الرمز %1).</translation>
    </message>
    <message>
        <source>The mail server refused the address or the message (code %1).</source>
        <translation>رفض خادم البريد العنوان أو الرسالة (الرمز %1).</translation>
    </message>
    <message>
        <source>Stripe does not take %1.</source>
        <translation>لا تقبل Stripe العملة %1.</translation>
    </message>
    <message>
        <source>Stripe takes at most %1 at once.</source>
        <translation>أقصى ما تقبله Stripe في المرة الواحدة %1.</translation>
    </message>
    <message>
        <source>Stripe takes %1 only in steps of %2.</source>
        <translation>لا تقبل Stripe العملة %1 إلا بمضاعفات %2.</translation>
    </message>
    <message>
        <source>Stripe takes no less than %1.</source>
        <translation>لا تقبل Stripe أقل من %1.</translation>
    </message>
    <message>
        <source>The donor&apos;s bank wants them to confirm the payment themselves.</source>
        <translation>يطلب بنك المتبرع أن يؤكد الدفعة بنفسه.</translation>
    </message>
    <message>
        <source>Stripe&apos;s reason is %1.</source>
        <translation>السبب لدى Stripe هو %1.</translation>
    </message>
    <message>
        <source>Stripe&apos;s answer could not be read.</source>
        <translation>تعذرت قراءة رد Stripe.</translation>
    </message>
    <message>
        <source>Stripe has %1 with another amount or currency.</source>
        <translation>لدى Stripe الدفعة %1 بمبلغ آخر أو عملة أخرى.</translation>
    </message>
    <message>
        <source>Stripe answered with status %1.</source>
        <translation>ردّت Stripe بالحالة %1.</translation>
    </message>
    <message>
        <source>Stripe is getting too many requests.</source>
        <translation>تتلقى Stripe طلبات أكثر من المسموح.</translation>
    </message>
    <message>
        <source>Stripe did not accept the key, or the key may not do this.</source>
        <translation>لم تقبل Stripe المفتاح، أو أنه لا يملك صلاحية ذلك.</translation>
    </message>
    <message>
        <source>Stripe would not list its payments. %1</source>
        <translation>امتنعت Stripe عن سرد دفعاتها. %1</translation>
    </message>
    <message>
        <source>Give Stripe&apos;s customer and saved payment method, as cus_…/pm_…, and never a card&apos;s number.</source>
        <translation>أدخل معرّفي العميل ووسيلة الدفع المحفوظة لدى Stripe، بالصيغة cus_…/pm_…، ولا تُدخل رقم بطاقة أبدًا.</translation>
    </message>
    <message>
        <source>The payment was begun too long ago to be sent again.</source>
        <translation>مضى على بدء الدفعة وقت أطول من أن يُعاد إرسالها.</translation>
    </message>
    <message>
        <source>Stripe refused the request. %1</source>
        <translation>رفضت Stripe الطلب. %1</translation>
    </message>
    <message>
        <source>The customer has too many payments at Stripe to look through.</source>
        <translation>دفعات العميل لدى Stripe أكثر من أن تُستعرض.</translation>
    </message>
    <message>
        <source>Stripe accepted the key. It is a test key: gifts will be recorded, and no real money will move.</source>
        <translation>قبِلت Stripe المفتاح. وهو مفتاح اختبار: ستُسجل التبرعات، ولن تتحرك أموال حقيقية.</translation>
    </message>
    <message>
        <source>Stripe accepted the key.</source>
        <translation>قبِلت Stripe المفتاح.</translation>
    </message>
    <message>
        <source>Twilio is getting too many requests.</source>
        <translation>تتلقى Twilio طلبات أكثر من المسموح.</translation>
    </message>
    <message>
        <source>Twilio did not accept the account SID and the auth token.</source>
        <translation>لم تقبل Twilio معرّف الحساب (SID) ورمز المصادقة.</translation>
    </message>
    <message>
        <source>The recipient has asked Twilio for no more messages.</source>
        <translation>طلب المستلم من Twilio إيقاف الرسائل.</translation>
    </message>
    <message>
        <source>Twilio says that this is not a phone number.</source>
        <translation>تفيد Twilio أن هذا ليس رقم هاتف.</translation>
    </message>
    <message>
        <source>Twilio refused the message, with its code %1.</source>
        <translation>رفضت Twilio الرسالة، بالرمز %1.</translation>
    </message>
    <message>
        <source>Twilio answered with status %1.</source>
        <translation>ردّت Twilio بالحالة %1.</translation>
    </message>
    <message>
        <source>An SMS needs a number with its country code, such as +44 7700 900123.</source>
        <translation>تتطلب الرسالة النصية رقمًا مع رمز الدولة، مثل +44 7700 900123.</translation>
    </message>
    <message>
        <source>An SMS has at most %1 characters.</source>
        <translation>أقصى عدد للأحرف في الرسالة النصية %1.</translation>
    </message>
    <message>
        <source>%1 gave no price that can be used (code %2).</source>
        <translation>لم يصل من %1 سعر صالح للاستخدام (الرمز %2).</translation>
    </message>
    <message>
        <source>The LBMA has no price in %1. It quotes in USD, GBP and EUR.</source>
        <translation>ليس لدى LBMA سعر بعملة %1. أسعارها بالعملات USD وGBP وEUR.</translation>
    </message>
    <message>
        <source>The schedule %1 is running already.</source>
        <translation>العمل المجدول %1 قيد التنفيذ بالفعل.</translation>
    </message>
    <message>
        <source>There is no such schedule. The schedules are: %1.</source>
        <translation>لا يوجد عمل مجدول كهذا. الأعمال المجدولة: %1.</translation>
    </message>
    <message>
        <source>The system&apos;s keychain cannot be used: %1</source>
        <translation>يتعذر استخدام مخزن مفاتيح النظام: %1</translation>
    </message>
    <message>
        <source>The system&apos;s keychain did not answer.</source>
        <translation>لم يستجب مخزن مفاتيح النظام.</translation>
    </message>
    <message>
        <source>There is no file of settings at %1.</source>
        <translation>لا يوجد ملف إعدادات في %1.</translation>
    </message>
    <message>
        <source>%1 (line %2)</source>
        <translation>%1 (السطر %2)</translation>
    </message>
    <message>
        <source>The settings in %1 are not valid. Mend them in that file.</source>
        <translation>الإعدادات في %1 غير صالحة. صححها في ذلك الملف.</translation>
    </message>
    <message>
        <source>The settings are not valid.</source>
        <translation>الإعدادات غير صالحة.</translation>
    </message>
    <message>
        <source>This must be a number from %1.</source>
        <translation>يجب إدخال رقم من %1.</translation>
    </message>
    <message>
        <source>This must be a time from %1.</source>
        <translation>يجب إدخال مدة من %1.</translation>
    </message>
    <message>
        <source>This must be the full path of a folder.</source>
        <translation>يجب إدخال المسار الكامل لمجلد.</translation>
    </message>
    <message>
        <source>a full path</source>
        <translation>مسار كامل</translation>
    </message>
    <message>
        <source>The settings in %1 cannot be read: %2</source>
        <translation>تتعذر قراءة الإعدادات في %1: %2</translation>
    </message>
    <message>
        <source>The file is larger than 64 KiB.</source>
        <translation>الملف أكبر من 64 KiB.</translation>
    </message>
    <message>
        <source>line %1: %2</source>
        <translation>السطر %1: %2</translation>
    </message>
    <message>
        <source>Diwan cannot change %1 in %2 without rewriting other lines. Edit the file by hand. Nothing was changed.</source>
        <translation>لا يستطيع ديوان تغيير %1 في %2 دون إعادة كتابة أسطر أخرى. عدّل الملف يدويًا. لم يتغير شيء.</translation>
    </message>
    <message>
        <source>Another program is changing it.</source>
        <translation>يعدّله برنامج آخر الآن.</translation>
    </message>
    <message>
        <source>Its folder cannot be written to.</source>
        <translation>تتعذر الكتابة في مجلده.</translation>
    </message>
    <message>
        <source>Nothing was changed, as the settings cannot be saved in %1: %2</source>
        <translation>لم يتغير شيء، لتعذر حفظ الإعدادات في %1: %2</translation>
    </message>
    <message>
        <source>How many times it is tried in all. 1 never tries again.</source>
        <translation>إجمالي عدد المحاولات. القيمة 1 تعني عدم الإعادة.</translation>
    </message>
    <message>
        <source>First wait</source>
        <translation>الانتظار الأول</translation>
    </message>
    <message>
        <source>The pause before the second attempt.</source>
        <translation>التوقف قبل المحاولة الثانية.</translation>
    </message>
    <message>
        <source>Growth of the wait</source>
        <translation>مضاعف الانتظار</translation>
    </message>
    <message>
        <source>Each later pause is this many times the one before.</source>
        <translation>كل توقف لاحق يساوي سابقه مضروبًا في هذا العدد.</translation>
    </message>
    <message>
        <source>Longest wait</source>
        <translation>أطول انتظار</translation>
    </message>
    <message>
        <source>No pause is longer than this.</source>
        <translation>لا يطول أي توقف عن هذا.</translation>
    </message>
    <message>
        <source>Variation, %</source>
        <translation>التفاوت، %</translation>
    </message>
    <message>
        <source>Each pause varies by up to this much, so that retries do not all come at once.</source>
        <translation>يتفاوت كل توقف بما يصل إلى هذه النسبة، حتى لا تأتي الإعادات كلها معًا.</translation>
    </message>
    <message>
        <source>Failures, %</source>
        <translation>الإخفاقات، %</translation>
    </message>
    <message>
        <source>Calls are held back once this share has failed.</source>
        <translation>تُحجب الاستدعاءات متى فشلت هذه النسبة منها.</translation>
    </message>
    <message>
        <source>Slow calls, %</source>
        <translation>الاستدعاءات البطيئة، %</translation>
    </message>
    <message>
        <source>Calls are held back once this share has been slow.</source>
        <translation>تُحجب الاستدعاءات متى أبطأت هذه النسبة منها.</translation>
    </message>
    <message>
        <source>A slow call</source>
        <translation>الاستدعاء البطيء</translation>
    </message>
    <message>
        <source>A call that takes longer than this counts as slow.</source>
        <translation>يُعد بطيئًا الاستدعاء الذي يستغرق أكثر من هذا.</translation>
    </message>
    <message>
        <source>Calls counted</source>
        <translation>الاستدعاءات المحتسبة</translation>
    </message>
    <message>
        <source>How many of the latest calls count. 0 turns the breaker off.</source>
        <translation>عدد ما يُحتسب من أحدث الاستدعاءات. القيمة 0 تعطّل القاطع.</translation>
    </message>
    <message>
        <source>Fewest calls</source>
        <translation>أقل عدد استدعاءات</translation>
    </message>
    <message>
        <source>Nothing is held back until this many calls have been counted.</source>
        <translation>لا يُحجب شيء حتى يُحتسب هذا العدد من الاستدعاءات.</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>الراحة</translation>
    </message>
    <message>
        <source>How long calls are held back before the service is tried again.</source>
        <translation>مدة حجب الاستدعاءات قبل إعادة تجربة الخدمة.</translation>
    </message>
    <message>
        <source>Breaker: trial calls</source>
        <translation>القاطع: استدعاءات التجربة</translation>
    </message>
    <message>
        <source>How many calls go through after the rest, to see whether the service is back.</source>
        <translation>عدد الاستدعاءات التي تمر بعد الراحة، لمعرفة هل عادت الخدمة.</translation>
    </message>
    <message>
        <source>Retries: trying a failed call again</source>
        <translation>الإعادة: تكرار استدعاء فاشل</translation>
    </message>
    <message>
        <source>Breaker: resting a service that is down</source>
        <translation>القاطع: إراحة خدمة متوقفة</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>الحدود</translation>
    </message>
    <message>
        <source>Calls in a period</source>
        <translation>الاستدعاءات في الفترة</translation>
    </message>
    <message>
        <source>The most calls that begin in one period. The others wait. 0 is 20 a second, or no limit in a sandbox.</source>
        <translation>أقصى عدد من الاستدعاءات يبدأ في فترة واحدة، وتنتظر البقية. القيمة 0 تعني 20 في الثانية، أو بلا حد في بيئة الاختبار.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>الفترة</translation>
    </message>
    <message>
        <source>The time over which calls are counted.</source>
        <translation>المدة التي تُحصى فيها الاستدعاءات.</translation>
    </message>
    <message>
        <source>Calls at once</source>
        <translation>الاستدعاءات المتزامنة</translation>
    </message>
    <message>
        <source>The most calls under way together. The others wait.</source>
        <translation>أقصى عدد من الاستدعاءات يجري معًا، وتنتظر البقية.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>المهلة</translation>
    </message>
    <message>
        <source>An attempt that has no answer by then is given up.</source>
        <translation>يُصرف النظر عن المحاولة التي لا يصل ردها خلالها.</translation>
    </message>
    <message>
        <source>Executors</source>
        <translation>المنفّذات</translation>
    </message>
    <message>
        <source>Core threads</source>
        <translation>الخيوط الأساسية</translation>
    </message>
    <message>
        <source>The workers that are kept on hand, even when idle.</source>
        <translation>العمال الذين يبقون متاحين، حتى عند الخمول.</translation>
    </message>
    <message>
        <source>Most threads</source>
        <translation>أقصى الخيوط</translation>
    </message>
    <message>
        <source>More workers join, up to this many, only while the queue is full.</source>
        <translation>ينضم عمال إضافيون حتى هذا العدد، ما دام الطابور ممتلئًا فقط.</translation>
    </message>
    <message>
        <source>Queue</source>
        <translation>الطابور</translation>
    </message>
    <message>
        <source>The most tasks that stand in line for a worker.</source>
        <translation>أقصى عدد من الإجراءات ينتظر دوره لدى عامل.</translation>
    </message>
    <message>
        <source>Tasks in flight</source>
        <translation>الإجراءات القائمة</translation>
    </message>
    <message>
        <source>The most tasks that are queued, running or waiting.</source>
        <translation>أقصى عدد من الإجراءات في الطابور أو التنفيذ أو الانتظار.</translation>
    </message>
    <message>
        <source>General</source>
        <translation>عام</translation>
    </message>
    <message>
        <source>Oldest price, days</source>
        <translation>أقدم سعر، بالأيام</translation>
    </message>
    <message>
        <source>Zakat is not assessed on a price that is older than this.</source>
        <translation>لا تُقدَّر الزكاة بسعر أقدم من هذا.</translation>
    </message>
    <message>
        <source>Largest price move, %</source>
        <translation>أكبر تغير في السعر، %</translation>
    </message>
    <message>
        <source>A price that is further than this from the last one is flagged. From the feed, it is not stored.</source>
        <translation>يوسم السعر الذي يبعد عن سابقه أكثر من هذا. وإن جاء من خدمة الأسعار فلا يُحفظ.</translation>
    </message>
    <message>
        <source>Amil cap, %</source>
        <translation>سقف العاملين عليها، %</translation>
    </message>
    <message>
        <source>Administrators are paid at most this share of the zakat received.</source>
        <translation>لا يُصرف للعاملين عليها أكثر من هذه النسبة من الزكاة المستلمة.</translation>
    </message>
    <message>
        <source>Accounts at a time</source>
        <translation>الحسابات في المرة</translation>
    </message>
    <message>
        <source>A run holds this many in memory, with their history. It changes no result.</source>
        <translation>تحمّل الدورة هذا العدد في الذاكرة، مع سجل أرصدته. ولا يغيّر ذلك أي نتيجة.</translation>
    </message>
    <message>
        <source>Remind, days ahead</source>
        <translation>أيام التذكير المسبق</translation>
    </message>
    <message>
        <source>A customer is reminded this many days before an instalment is due.</source>
        <translation>يُذكَّر العميل قبل استحقاق القسط بهذا العدد من الأيام.</translation>
    </message>
    <message>
        <source>The book</source>
        <translation>الدفتر</translation>
    </message>
    <message>
        <source>Longest read</source>
        <translation>أطول قراءة</translation>
    </message>
    <message>
        <source>A search, list or check of the book is given up after this time.</source>
        <translation>يُوقف البحث أو السرد أو فحص الدفتر بعد هذه المدة.</translation>
    </message>
    <message>
        <source>Schedules</source>
        <translation>الأعمال المجدولة</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>الفواصل الزمنية</translation>
    </message>
    <message>
        <source>Resolve payments every</source>
        <translation>حسم حالة الدفعات كل</translation>
    </message>
    <message>
        <source>How often the gateway is asked about card payments that are pending.</source>
        <translation>تواتر سؤال البوابة عن دفعات البطاقات قيد المعالجة.</translation>
    </message>
    <message>
        <source>Retry notices every</source>
        <translation>إعادة الإشعارات كل</translation>
    </message>
    <message>
        <source>How often Diwan looks for failed notices whose wait is over.</source>
        <translation>تواتر بحث ديوان عن إشعارات فاشلة انتهى انتظارها.</translation>
    </message>
    <message>
        <source>Collect recurring gifts every</source>
        <translation>تحصيل التبرعات الدورية كل</translation>
    </message>
    <message>
        <source>How often Diwan looks for recurring gifts that are due.</source>
        <translation>تواتر بحث ديوان عن التبرعات الدورية المستحقة.</translation>
    </message>
    <message>
        <source>Collect instalments every</source>
        <translation>تحصيل الأقساط كل</translation>
    </message>
    <message>
        <source>How often Diwan looks for instalments that are due on saved cards.</source>
        <translation>تواتر بحث ديوان عن الأقساط المستحقة على البطاقات المحفوظة.</translation>
    </message>
    <message>
        <source>Send reminders every</source>
        <translation>إرسال التذكيرات كل</translation>
    </message>
    <message>
        <source>How often Diwan looks for customers to remind of an instalment.</source>
        <translation>تواتر بحث ديوان عن عملاء يلزم تذكيرهم بقسط.</translation>
    </message>
    <message>
        <source>Fetch prices every</source>
        <translation>جلب الأسعار كل</translation>
    </message>
    <message>
        <source>How often the price feed is asked, if the book has one.</source>
        <translation>تواتر سؤال خدمة الأسعار، إن كانت للدفتر خدمة.</translation>
    </message>
    <message>
        <source>Back up every</source>
        <translation>النسخ الاحتياطي كل</translation>
    </message>
    <message>
        <source>How often a backup is made and verified.</source>
        <translation>تواتر إنشاء نسخة احتياطية والتحقق منها.</translation>
    </message>
    <message>
        <source>Sign the audit log every</source>
        <translation>توقيع سجل التدقيق كل</translation>
    </message>
    <message>
        <source>How often a checkpoint is signed. One is also signed when the book is closed.</source>
        <translation>تواتر توقيع نقطة تحقق. وتُوقَّع واحدة أيضًا عند إغلاق الدفتر.</translation>
    </message>
    <message>
        <source>Sending a failed notice again</source>
        <translation>إعادة إرسال إشعار فاشل</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>النسخ الاحتياطية</translation>
    </message>
    <message>
        <source>Backups kept</source>
        <translation>النسخ المحتفظ بها</translation>
    </message>
    <message>
        <source>Older scheduled backups are deleted once a new one is verified. 0 makes none.</source>
        <translation>تُحذف النسخ المجدولة الأقدم بعد التحقق من نسخة جديدة. القيمة 0 تعني عدم إنشاء نسخ.</translation>
    </message>
    <message>
        <source>a full path, or nothing</source>
        <translation>مسار كامل، أو لا شيء</translation>
    </message>
    <message>
        <source>Best on another disk. If it is empty, backups are kept beside the book.</source>
        <translation>يُفضل أن يكون على قرص آخر. وإن تُرك فارغًا حُفظت النسخ بجانب الدفتر.</translation>
    </message>
    <message>
        <source>Lock when idle for</source>
        <translation>القفل بعد خمول</translation>
    </message>
    <message>
        <source>The window then asks for a password again, if the book has any. Work under way goes on.</source>
        <translation>تطلب النافذة عندها كلمة المرور من جديد، إن كانت للدفتر كلمات مرور. ويستمر العمل الجاري.</translation>
    </message>
    <message>
        <source>Folder of keys</source>
        <translation>مجلد المفاتيح</translation>
    </message>
    <message>
        <source>It holds the key that signs the audit log, and the checkpoints. Keep it apart from the book.</source>
        <translation>فيه المفتاح الذي يوقّع سجل التدقيق، ونقاط التحقق. احفظه بعيدًا عن الدفتر.</translation>
    </message>
    <message>
        <source>%1 maximumSize is how many are kept, and 0 turns it off.</source>
        <translation>%1 يحدد maximumSize عدد ما يُحفظ، والقيمة 0 تعطّلها.</translation>
    </message>
    <message>
        <source>Caches</source>
        <translation>الذواكر المؤقتة</translation>
    </message>
    <message>
        <source>Answers kept in memory</source>
        <translation>نتائج محفوظة في الذاكرة</translation>
    </message>
    <message>
        <source>The nisab in each currency on each day.</source>
        <translation>النصاب بكل عملة في كل يوم.</translation>
    </message>
    <message>
        <source>The funds that gifts have named.</source>
        <translation>الصناديق التي ذكرتها التبرعات.</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>التنبيهات</translation>
    </message>
    <message>
        <source>When an alert is raised</source>
        <translation>متى يُطلق التنبيه</translation>
    </message>
    <message>
        <source>A slow answer</source>
        <translation>الرد البطيء</translation>
    </message>
    <message>
        <source>An outside service is slow when most of its answers take this long.</source>
        <translation>تُعد الخدمة الخارجية بطيئة إذا استغرقت معظم ردودها هذه المدة.</translation>
    </message>
    <message>
        <source>Failed messages</source>
        <translation>الرسائل الفاشلة</translation>
    </message>
    <message>
        <source>This many e-mails, or SMS, have failed with none sent since.</source>
        <translation>فشل هذا العدد من رسائل البريد أو الرسائل النصية دون أن تُرسل واحدة بعدها.</translation>
    </message>
    <message>
        <source>Low disk, MB</source>
        <translation>شح القرص، م.ب</translation>
    </message>
    <message>
        <source>The book&apos;s disk has less room than this. 0 turns the alert off.</source>
        <translation>مساحة قرص الدفتر أقل من هذا. القيمة 0 تعطّل التنبيه.</translation>
    </message>
    <message>
        <source>Nearly full, %</source>
        <translation>قرب الامتلاء، %</translation>
    </message>
    <message>
        <source>An executor&apos;s queue, or its tasks in flight, stay at this share of their limit.</source>
        <translation>بقاء طابور المنفّذ، أو إجراءاته القائمة، عند هذه النسبة من الحد.</translation>
    </message>
    <message>
        <source>Stuck after</source>
        <translation>يُعد عالقًا بعد</translation>
    </message>
    <message>
        <source>A task, an executor or the window has not moved for this long.</source>
        <translation>لم يتقدم إجراء أو منفّذ أو النافذة طوال هذه المدة.</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>سجل التشغيل</translation>
    </message>
    <message>
        <source>The log file</source>
        <translation>ملف سجل التشغيل</translation>
    </message>
    <message>
        <source>The least that is logged. debug adds every read of the book.</source>
        <translation>أدنى مستوى يُسجل. ويضيف debug كل قراءة للدفتر.</translation>
    </message>
    <message>
        <source>Where diwan.log is written.</source>
        <translation>مكان كتابة diwan.log.</translation>
    </message>
    <message>
        <source>Size of a file, KiB</source>
        <translation>حجم الملف، KiB</translation>
    </message>
    <message>
        <source>A new file is begun at this size.</source>
        <translation>يُبدأ ملف جديد عند هذا الحجم.</translation>
    </message>
    <message>
        <source>Files kept</source>
        <translation>الملفات المحتفظ بها</translation>
    </message>
    <message>
        <source>The oldest file beyond this number is deleted.</source>
        <translation>يُحذف أقدم ملف يزيد على هذا العدد.</translation>
    </message>
    <message>
        <source>The simulated outside services</source>
        <translation>محاكاة الخدمات الخارجية</translation>
    </message>
    <message>
        <source>Delay, ms</source>
        <translation>التأخير، م.ث</translation>
    </message>
    <message>
        <source>How long each simulated call takes.</source>
        <translation>المدة التي يستغرقها كل استدعاء في المحاكاة.</translation>
    </message>
    <message>
        <source>Extra delay, ms</source>
        <translation>تأخير إضافي، م.ث</translation>
    </message>
    <message>
        <source>Up to this much more, at random.</source>
        <translation>زيادة عشوائية تصل إلى هذا المقدار.</translation>
    </message>
    <message>
        <source>How often a simulated message is lost. 100 is an outage.</source>
        <translation>نسبة ضياع الرسائل في المحاكاة. القيمة 100 تعني انقطاعًا.</translation>
    </message>
    <message>
        <source>There is no such setting. &quot;diwan-cli config show&quot; lists them all.</source>
        <translation>لا يوجد إعداد كهذا. يسردها كلها الأمر «diwan-cli config show».</translation>
    </message>
    <message>
        <source>There is no such setting. Did you mean %1?</source>
        <translation>لا يوجد إعداد كهذا. هل تقصد %1؟</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>الطلبات</translation>
    </message>
    <message>
        <source>Calculation</source>
        <translation>الاحتساب</translation>
    </message>
    <message>
        <source>Outside services</source>
        <translation>الخدمات الخارجية</translation>
    </message>
    <message>
        <source>Long jobs</source>
        <translation>المهام الطويلة</translation>
    </message>
    <message>
        <source>Nisab cache</source>
        <translation>ذاكرة النصاب</translation>
    </message>
    <message>
        <source>Fund cache</source>
        <translation>ذاكرة الصناديق</translation>
    </message>
    <message>
        <source>The core threads (%1) cannot be more than the most threads (%2).</source>
        <translation>لا يمكن أن تزيد الخيوط الأساسية (%1) على أقصى الخيوط (%2).</translation>
    </message>
    <message>
        <source>%1 is damaged: it has lost its name and currency.</source>
        <translation>%1 تالف: فقد اسمه وعملته.</translation>
    </message>
    <message>
        <source>The name %1 belongs to a book&apos;s own files. Choose another.</source>
        <translation>الاسم %1 خاص بملفات الدفتر نفسه. اختر اسمًا آخر.</translation>
    </message>
    <message>
        <source>%1 is part of a book or another database. Choose another name.</source>
        <translation>%1 جزء من دفتر أو من قاعدة بيانات أخرى. اختر اسمًا آخر.</translation>
    </message>
    <message>
        <source>The book&apos;s address must not hold a password, which other users of this computer could read. Leave it out: Diwan asks for it, or finds it in the keychain, PGPASSWORD or ~/.pgpass.</source>
        <translation>يجب ألا يحوي عنوان الدفتر كلمة مرور، فقد يقرؤها مستخدمون آخرون لهذا الحاسوب. احذفها: سيطلبها ديوان، أو يجدها في مخزن المفاتيح أو PGPASSWORD أو ~/.pgpass.</translation>
    </message>
    <message>
        <source>A book is a file, or has an address that begins with postgresql://.</source>
        <translation>الدفتر إما ملف، وإما له عنوان يبدأ بـ postgresql://.</translation>
    </message>
    <message>
        <source>The book&apos;s address cannot be read. Write it as postgresql://USER@HOST/DATABASE.</source>
        <translation>تتعذر قراءة عنوان الدفتر. اكتبه بالصيغة postgresql://USER@HOST/DATABASE.</translation>
    </message>
    <message>
        <source>%1 was written by a newer Diwan: its format is version %2, and this one reads up to version %3. Update Diwan to open it.</source>
        <translation>كُتب %1 بإصدار أحدث من ديوان: إصدار صيغته %2، وهذا البرنامج يقرأ حتى الإصدار %3. حدّث ديوان لفتحه.</translation>
    </message>
    <message>
        <source>The book&apos;s server cannot be reached just now.</source>
        <translation>يتعذر الوصول إلى خادم الدفتر حاليًا.</translation>
    </message>
    <message>
        <source>The folder %1 could not be written: %2.</source>
        <translation>تعذرت الكتابة في المجلد %1: %2.</translation>
    </message>
    <message>
        <source>This list cannot be sorted by %1.</source>
        <translation>لا يمكن فرز هذه القائمة حسب %1.</translation>
    </message>
    <message>
        <source>The book refused a statement: %1.</source>
        <translation>رفض الدفتر تعليمة: %1.</translation>
    </message>
    <message>
        <source>The connection to the book&apos;s server was lost while this was being saved, so it may or may not be in the book. Once it is back, look before you enter it again.</source>
        <translation>انقطع الاتصال بخادم الدفتر أثناء الحفظ، فلا يُعرف هل حُفظ هذا في الدفتر. متى عاد الاتصال، تحقق قبل أن تعيد إدخاله.</translation>
    </message>
    <message>
        <source>The server wants a password for %1.</source>
        <translation>يطلب الخادم كلمة مرور للوصول إلى %1.</translation>
    </message>
    <message>
        <source>The server did not accept the user and password for %1.</source>
        <translation>لم يقبل الخادم المستخدم وكلمة المرور للوصول إلى %1.</translation>
    </message>
    <message>
        <source>The server at %1 could not be verified: %2. It needs TLS, with a certificate for that name from an authority that this computer trusts, or that is in the file named by sslrootcert.</source>
        <translation>تعذر التحقق من الخادم في %1: %2. يلزمه TLS، بشهادة لذلك الاسم من جهة يثق بها هذا الحاسوب، أو موجودة في الملف الذي يحدده sslrootcert.</translation>
    </message>
    <message>
        <source>The server would not open %1: %2.</source>
        <translation>امتنع الخادم عن فتح %1: %2.</translation>
    </message>
    <message>
        <source>The server of %1 cannot be reached: %2.</source>
        <translation>يتعذر الوصول إلى خادم %1: %2.</translation>
    </message>
    <message>
        <source>Another desk is holding the book with long work. Try again.</source>
        <translation>تحجز محطة أخرى الدفتر بعمل طويل. أعد المحاولة.</translation>
    </message>
    <message>
        <source>The server&apos;s disk is full. Free some space there and try again.</source>
        <translation>قرص الخادم ممتلئ. أخلِ مساحة فيه وأعد المحاولة.</translation>
    </message>
    <message>
        <source>The server could not read or write the book: %1.</source>
        <translation>تعذر على الخادم قراءة الدفتر أو الكتابة فيه: %1.</translation>
    </message>
    <message>
        <source>The book is damaged: %1. Restore it from a backup.</source>
        <translation>الدفتر تالف: %1. استعده من نسخة احتياطية.</translation>
    </message>
    <message>
        <source>This user of the server may not do that: %1. To make, restore or upgrade a book, connect as its owner.</source>
        <translation>لا يحق لمستخدم الخادم هذا فعل ذلك: %1. لإنشاء دفتر أو استعادته أو ترقيته، اتصل بصفة مالكه.</translation>
    </message>
    <message>
        <source>The connection to the book&apos;s server was lost, and this was not saved. Try again once it is back.</source>
        <translation>انقطع الاتصال بخادم الدفتر، ولم يُحفظ هذا. أعد المحاولة متى عاد.</translation>
    </message>
    <message>
        <source>%1 cannot hold every name. Make the database with ENCODING &apos;UTF8&apos;.</source>
        <translation>لا تستطيع %1 حفظ كل الأسماء. أنشئ قاعدة البيانات مع ENCODING &apos;UTF8&apos;.</translation>
    </message>
    <message>
        <source>What is in %1 is too damaged to be kept in a file, so it was left alone. Restore into a new, empty database.</source>
        <translation>ما في %1 أشد تلفًا من أن يُحفظ في ملف، فتُرك كما هو. استعد إلى قاعدة بيانات جديدة فارغة.</translation>
    </message>
    <message>
        <source>There is no book at %1 yet. Its owner can make one there, copy one to it, or restore one.</source>
        <translation>لا يوجد دفتر في %1 بعد. يستطيع مالكها إنشاء دفتر فيها، أو نسخه إليها، أو استعادته.</translation>
    </message>
    <message>
        <source>The book was restored while this desk was away. Close it, and open it again.</source>
        <translation>استُعيد الدفتر أثناء غياب هذه المحطة. أغلقه، ثم افتحه من جديد.</translation>
    </message>
    <message>
        <source>%1 already holds a book. Choose an empty database.</source>
        <translation>في %1 دفتر بالفعل. اختر قاعدة بيانات فارغة.</translation>
    </message>
    <message>
        <source>%1 is open. Close it at every desk, and then restore it.</source>
        <translation>%1 مفتوح. أغلقه في كل المحطات، ثم استعده.</translation>
    </message>
    <message>
        <source>The table %1 is missing.</source>
        <translation>الجدول %1 مفقود.</translation>
    </message>
    <message>
        <source>Rows of %1 that refer to a row of %2 that is missing: %3.</source>
        <translation>صفوف %1 التي تشير إلى صف مفقود من %2: %3.</translation>
    </message>
    <message>
        <source>Qt&apos;s database driver %1 is not installed.</source>
        <translation>برنامج تشغيل قواعد البيانات %1 الخاص بـ Qt غير مثبّت.</translation>
    </message>
    <message>
        <source>A long read needs room in the temporary folder: %1.</source>
        <translation>تحتاج القراءة الطويلة إلى مساحة في المجلد المؤقت: %1.</translation>
    </message>
    <message>
        <source>Reading the book took more than %1 s, and was given up. Nothing was changed. Ask for less, or raise the setting book.read_time_limit.</source>
        <translation>استغرقت قراءة الدفتر أكثر من %1 ث، فأُوقفت. لم يتغير شيء. اطلب بيانات أقل، أو ارفع الإعداد book.read_time_limit.</translation>
    </message>
    <message>
        <source>The book holds an unknown currency, %1.</source>
        <translation>في الدفتر عملة غير معروفة، %1.</translation>
    </message>
    <message>
        <source>%1 cannot be made: %2.</source>
        <translation>يتعذر إنشاء %1: %2.</translation>
    </message>
    <message>
        <source>The folder %1 does not exist.</source>
        <translation>المجلد %1 غير موجود.</translation>
    </message>
    <message>
        <source>its disk is full, or a disk failed</source>
        <translation>قرصه ممتلئ، أو تعطل قرص</translation>
    </message>
    <message>
        <source>%1 already exists. Choose another name.</source>
        <translation>%1 موجود بالفعل. اختر اسمًا آخر.</translation>
    </message>
    <message>
        <source>%1 is damaged: its end is cut off.</source>
        <translation>%1 تالف: نهايته مبتورة.</translation>
    </message>
    <message>
        <source>%1 is on a network share, where SQLite can lose data. Keep the book on this computer&apos;s own disk, or share it through PostgreSQL.</source>
        <translation>%1 على مجلد شبكة مشترك، حيث قد يفقد SQLite بيانات. احفظ الدفتر على قرص هذا الحاسوب، أو شاركه عبر PostgreSQL.</translation>
    </message>
    <message>
        <source>There is no book at %1: the file does not exist.</source>
        <translation>لا يوجد دفتر في %1: الملف غير موجود.</translation>
    </message>
    <message>
        <source>%1 is not a Diwan book: it is not a file.</source>
        <translation>%1 ليس من دفاتر ديوان: فهو ليس ملفًا.</translation>
    </message>
    <message>
        <source>You have no permission to read and write %1.</source>
        <translation>لا تملك إذن قراءة %1 والكتابة فيه.</translation>
    </message>
    <message>
        <source>%1 is not a Diwan book. It was left as it is.</source>
        <translation>%1 ليس من دفاتر ديوان. تُرك كما هو.</translation>
    </message>
    <message>
        <source>The book cannot be locked. Check that its folder is writable.</source>
        <translation>يتعذر قفل الدفتر. تحقق من أن مجلده قابل للكتابة.</translation>
    </message>
    <message>
        <source>The lock file %1 cannot be opened: %2.</source>
        <translation>يتعذر فتح ملف القفل %1: %2.</translation>
    </message>
    <message>
        <source>The book cannot be locked: %1.</source>
        <translation>يتعذر قفل الدفتر: %1.</translation>
    </message>
    <message>
        <source>The disk failed while this was being saved, so it may or may not be in the book. Once the disk works, open the book again and look before you enter it again.</source>
        <translation>تعطل القرص أثناء الحفظ، فلا يُعرف هل حُفظ هذا في الدفتر. متى عاد القرص للعمل، افتح الدفتر من جديد وتحقق قبل أن تعيد إدخاله.</translation>
    </message>
    <message>
        <source>The file is damaged: %1</source>
        <translation>الملف تالف: %1</translation>
    </message>
    <message>
        <source>Row %1 of %2 refers to a row of %3 that is missing.</source>
        <translation>يشير الصف %1 من %2 إلى صف مفقود من %3.</translation>
    </message>
    <message>
        <source>Another program is holding the book. Close it and try again.</source>
        <translation>يحجز الدفترَ برنامج آخر. أغلقه وأعد المحاولة.</translation>
    </message>
    <message>
        <source>The disk that holds the book is full. Free some space and try again.</source>
        <translation>القرص الذي عليه الدفتر ممتلئ. أخلِ مساحة وأعد المحاولة.</translation>
    </message>
    <message>
        <source>The book could not be read or written: %1.</source>
        <translation>تعذرت قراءة الدفتر أو الكتابة فيه: %1.</translation>
    </message>
    <message>
        <source>Another Diwan process will not let go of the book. Close it and try again.</source>
        <translation>تحجز الدفترَ عملية أخرى لديوان ولا تتركه. أغلقها وأعد المحاولة.</translation>
    </message>
    <message>
        <source>The table %1 did not arrive as it was read.</source>
        <translation>لم يصل الجدول %1 كما قُرئ.</translation>
    </message>
    <message>
        <source>The e-mail address is not one, and was left out.</source>
        <translation>عنوان البريد الإلكتروني غير صالح، فاستُبعد.</translation>
    </message>
    <message>
        <source>A row above has this account in %1.</source>
        <translation>ورد هذا الحساب في صف سابق بعملة %1.</translation>
    </message>
    <message>
        <source>A row above gives this account another holder.</source>
        <translation>ينسب صف سابق هذا الحساب إلى مالك آخر.</translation>
    </message>
    <message>
        <source>A row above gives this account another balance on this day.</source>
        <translation>يعطي صف سابق هذا الحساب رصيدًا آخر في هذا اليوم.</translation>
    </message>
    <message>
        <source>The book has this account in %1.</source>
        <translation>هذا الحساب في الدفتر بعملة %1.</translation>
    </message>
    <message>
        <source>The book has %1 for this account and day. This row replaces it.</source>
        <translation>في الدفتر %1 لهذا الحساب في هذا اليوم. وهذا الصف يحل محله.</translation>
    </message>
    <message>
        <source>The account passes to this holder, with all its history.</source>
        <translation>ينتقل الحساب إلى هذا المالك، بكامل سجله.</translation>
    </message>
    <message>
        <source>Rows that replace a different balance for the same account and day: %1.</source>
        <translation>الصفوف التي تحل محل رصيد مختلف للحساب واليوم نفسيهما: %1.</translation>
    </message>
    <message>
        <source>Rows that give an account another holder: %1.</source>
        <translation>الصفوف التي تنسب حسابًا إلى مالك آخر: %1.</translation>
    </message>
    <message>
        <source>Rows dated on or before an approved zakat run: %1. A year that was charged is not assessed again.</source>
        <translation>الصفوف المؤرخة في يوم دورة زكاة معتمدة أو قبله: %1. الحول الذي احتُسبت زكاته لا يُقدَّر من جديد.</translation>
    </message>
    <message>
        <source>The earliest balance is of %1. With a hawl, every year since then is assessed.</source>
        <translation>أقدم رصيد بتاريخ %1. ومع اشتراط الحول، تُقدَّر كل سنة منذ ذلك الحين.</translation>
    </message>
    <message>
        <source>Account import</source>
        <translation>استيراد حسابات</translation>
    </message>
    <message>
        <source>The book has no account %1.</source>
        <translation>ليس في الدفتر حساب برقم %1.</translation>
    </message>
    <message>
        <source>Your zakat statement of %1</source>
        <translation>كشف زكاتكم بتاريخ %1</translation>
    </message>
    <message>
        <source>Dear %1,

%2 has assessed the zakat on your accounts as of %3. The attached statement shows what is due, and how it was worked out.</source>
        <translation>حضرة %1،

قدّرت %2 زكاة حساباتكم كما في %3. ويبيّن الكشف المرفق المبلغ الواجب وطريقة حسابه.</translation>
    </message>
    <message>
        <source>Zakat statements</source>
        <translation>كشوف الزكاة</translation>
    </message>
    <message>
        <source>Statements are made of an approved run, and run %1 is %2.</source>
        <translation>لا تصدر الكشوف إلا لدورة معتمدة، وحالة الدورة %1 هي %2.</translation>
    </message>
    <message>
        <source>Run %1 has no result to state for them.</source>
        <translation>ليس في الدورة %1 نتيجة يصدر بها كشف له.</translation>
    </message>
    <message>
        <source>Statements of run %1.</source>
        <translation>كشوف الدورة %1.</translation>
    </message>
    <message>
        <source>Zakat run %1 was approved since. What it says that holders owe will not change.</source>
        <translation>اعتُمدت دورة الزكاة %1 بعده. ولن يتغير ما قررته على المُلّاك.</translation>
    </message>
    <message>
        <source>Accounts that it opened have exemptions. One that is left with no balance loses its own, and must be exempted again after another import.</source>
        <translation>لبعض الحسابات التي فتحها إعفاءات. والحساب الذي يبقى بلا رصيد يفقد إعفاءه، ويجب إعفاؤه من جديد بعد استيراد آخر.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>تتعذر قراءة %1: %2</translation>
    </message>
    <message>
        <source>%1 is larger than 1 MB, which no policy or worksheet is.</source>
        <translation>%1 أكبر من 1 ميغابايت، ولا تبلغ ذلك سياسة ولا ورقة عمل.</translation>
    </message>
    <message>
        <source>%1 is not JSON, near line %2: %3.</source>
        <translation>%1 ليس بصيغة JSON، قرب السطر %2: %3.</translation>
    </message>
    <message>
        <source>%1 must hold one JSON object, in braces.</source>
        <translation>يجب أن يحوي %1 كائن JSON واحدًا، بين قوسين معقوفين.</translation>
    </message>
    <message>
        <source>There is no payout %1.</source>
        <translation>لا توجد عملية صرف برقم %1.</translation>
    </message>
    <message>
        <source>Recipient %1 is marked as no longer eligible.</source>
        <translation>المستفيد %1 موسوم بأنه لم يعد مستحقًا.</translation>
    </message>
    <message>
        <source>The register has no recipient with this name.</source>
        <translation>ليس في السجل مستفيد بهذا الاسم.</translation>
    </message>
    <message>
        <source>The amil share is capped at %1 % of the zakat received, which leaves %2.</source>
        <translation>سقف سهم العاملين عليها %1% من الزكاة المستلمة، والباقي منه %2.</translation>
    </message>
    <message>
        <source>Payout %1 has been reversed, or is itself a reversal.</source>
        <translation>عملية الصرف %1 معكوسة، أو هي نفسها عملية عكسية.</translation>
    </message>
    <message>
        <source>Zakat paid to %1</source>
        <translation>زكاة صُرفت إلى %1</translation>
    </message>
    <message>
        <source>Reversal of zakat paid to %1</source>
        <translation>عكس زكاة صُرفت إلى %1</translation>
    </message>
    <message>
        <source>There is no policy or file named %1. These are the latest versions: %2.</source>
        <translation>لا توجد سياسة ولا ملف باسم %1. أحدث الإصدارات: %2.</translation>
    </message>
    <message>
        <source>A row above gives another price for this day.</source>
        <translation>يعطي صف سابق سعرًا آخر لهذا اليوم.</translation>
    </message>
    <message>
        <source>It is more than %1 % from %2, the price of %3.</source>
        <translation>يبعد أكثر من %1% عن %2، سعر يوم %3.</translation>
    </message>
    <message>
        <source>It is too near silver, at %1.</source>
        <translation>قريب جدًا من سعر الفضة، البالغ %1.</translation>
    </message>
    <message>
        <source>It is too near gold, at %1.</source>
        <translation>قريب جدًا من سعر الذهب، البالغ %1.</translation>
    </message>
    <message>
        <source>It is too far from the other prices to be compared.</source>
        <translation>أبعد عن بقية الأسعار من أن يُقارن بها.</translation>
    </message>
    <message>
        <source>The feed gives %1 a gram, against %2 on %3. That was not stored: if it is right, set it by hand.</source>
        <translation>تعطي الخدمة %1 للغرام، مقابل %2 في %3. لم يُحفظ هذا السعر: فإن كان صحيحًا فأدخله يدويًا.</translation>
    </message>
    <message>
        <source>Price import</source>
        <translation>استيراد أسعار</translation>
    </message>
    <message>
        <source>This book has no price feed set up. Set or import its prices.</source>
        <translation>لم تُهيأ لهذا الدفتر خدمة أسعار. حدد أسعاره أو استوردها.</translation>
    </message>
    <message>
        <source>%1 The book has no earlier price in %2 to fall back on.</source>
        <translation>%1 وليس في الدفتر سعر سابق بعملة %2 يُرجع إليه.</translation>
    </message>
    <message>
        <source>Several recipients have this name. Give one of their numbers: %1.</source>
        <translation>عدة مستفيدين بهذا الاسم. أدخل أحد أرقامهم: %1.</translation>
    </message>
    <message>
        <source>The register has no recipient with this number.</source>
        <translation>ليس في السجل مستفيد بهذا الرقم.</translation>
    </message>
    <message>
        <source>The results cannot be filtered so. Choose one of: %1.</source>
        <translation>لا يمكن تصفية النتائج هكذا. اختر واحدًا من: %1.</translation>
    </message>
    <message>
        <source>Zakat run %1 is not a draft: it is already %2, which is final.</source>
        <translation>دورة الزكاة %1 ليست مسودة: حالتها %2، وهي نهائية.</translation>
    </message>
    <message>
        <source>Zakat run %1 has nothing to approve: those who reach the nisab are already approved for the Hijri year %2.</source>
        <translation>ليس في دورة الزكاة %1 ما يُعتمد: فمن بلغوا النصاب سبق اعتماد زكاتهم للسنة الهجرية %2.</translation>
    </message>
    <message>
        <source>Run %1 was approved after run %2 was made, and the two could charge a holder twice for one year. Run zakat again.</source>
        <translation>اعتُمدت الدورة %1 بعد إنشاء الدورة %2، وقد تحتسبان الزكاة على مالك مرتين في حول واحد. ابدأ دورة زكاة جديدة.</translation>
    </message>
    <message>
        <source>Run %1 is outdated. %2</source>
        <translation>الدورة %1 متقادمة. %2</translation>
    </message>
    <message>
        <source>The run was refused for want of a price, and has no results.</source>
        <translation>رُفضت الدورة لعدم وجود سعر، ولا نتائج لها.</translation>
    </message>
    <message>
        <source>Counting accounts</source>
        <translation>عدّ الحسابات</translation>
    </message>
    <message>
        <source>Assessing accounts</source>
        <translation>تقدير زكاة الحسابات</translation>
    </message>
    <message>
        <source>Zakat run for %1</source>
        <translation>دورة زكاة %1</translation>
    </message>
    <message>
        <source>Run %1 is a draft. Holders assessed: %2. Liable: %3.</source>
        <translation>الدورة %1 مسودة. المُلّاك المقدَّرة أموالهم: %2. من تجب عليهم: %3.</translation>
    </message>
    <message>
        <source>The run used the accounts, prices and calendar of its start, and they have changed since. Run again to count the changes.</source>
        <translation>استخدمت الدورة الحسابات والأسعار والتقويم كما كانت عند بدئها، وقد تغيّرت بعد ذلك. أعد الدورة لاحتساب التغييرات.</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>مسودة</translation>
    </message>
    <message>
        <source>Discarded</source>
        <translation>مستبعدة</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>موقوفة</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>فشل</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>منقطعة</translation>
    </message>
    <message>
        <source>Abandoned</source>
        <translation>متروكة</translation>
    </message>
    <message>
        <source>There is no zakat run %1.</source>
        <translation>لا توجد دورة زكاة برقم %1.</translation>
    </message>
    <message>
        <source>No zakat run has finished yet.</source>
        <translation>لم تكتمل أي دورة زكاة بعد.</translation>
    </message>
    <message>
        <source>Zakat run %1 has no results: its status is %2.</source>
        <translation>لا نتائج لدورة الزكاة %1: حالتها %2.</translation>
    </message>
    <message>
        <source>The totals of zakat run %1 are not those of its results.</source>
        <translation>إجماليات دورة الزكاة %1 تخالف نتائجها.</translation>
    </message>
    <message>
        <source>Zakat runs %1 and %2 charge one holder twice in a Hijri year.</source>
        <translation>تحتسب دورتا الزكاة %1 و%2 الزكاة على مالك واحد مرتين في سنة هجرية.</translation>
    </message>
    <message>
        <source>Account %1 was opened in %2, and is now in %3.</source>
        <translation>فُتح الحساب %1 بعملة %2، وهو الآن بعملة %3.</translation>
    </message>
    <message>
        <source>Check the price of %1, %2. %3</source>
        <translation>تحقق من سعر يوم %1، %2. %3</translation>
    </message>
    <message>
        <source>Held at the start</source>
        <translation>رصيد أول الفترة</translation>
    </message>
    <message>
        <source>Zakat received</source>
        <translation>الزكاة المستلمة</translation>
    </message>
    <message>
        <source>Returns</source>
        <translation>العوائد</translation>
    </message>
    <message>
        <source>Total sources</source>
        <translation>إجمالي المصادر</translation>
    </message>
    <message>
        <source>Total uses</source>
        <translation>إجمالي الاستخدامات</translation>
    </message>
    <message>
        <source>Held at the end</source>
        <translation>رصيد آخر الفترة</translation>
    </message>
    <message>
        <source>Due in all</source>
        <translation>إجمالي الواجب</translation>
    </message>
    <message>
        <source>Account %1 has no balance on or before %2.</source>
        <translation>ليس للحساب %1 رصيد في %2 أو قبله.</translation>
    </message>
    <message>
        <source>This holder had no balance in run %1.</source>
        <translation>لم يكن لهذا المالك رصيد في الدورة %1.</translation>
    </message>
    <message>
        <source>Worked out again, this holder&apos;s result is not the one that run %1 stored. Check the book: its records may have been changed from outside.</source>
        <translation>عند إعادة الحساب، خالفت نتيجة هذا المالك ما حفظته الدورة %1. افحص الدفتر: فربما غُيّرت سجلاته من الخارج.</translation>
    </message>
    <message>
        <source>The zakat cannot be worked out, for want of a price.</source>
        <translation>يتعذر حساب الزكاة، لعدم وجود سعر.</translation>
    </message>
    <message>
        <source>Zakat assessment</source>
        <translation>تقدير الزكاة</translation>
    </message>
    <message>
        <source>Run %1, as of %2</source>
        <translation>الدورة %1، كما في %2</translation>
    </message>
    <message>
        <source>As of %1</source>
        <translation>كما في %1</translation>
    </message>
    <message>
        <source>NOT APPROVED: nothing is owed by this assessment.</source>
        <translation>غير معتمد: لا يُستحق شيء بهذا التقدير.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>المرجع</translation>
    </message>
    <message>
        <source>Zakat statement</source>
        <translation>كشف الزكاة</translation>
    </message>
    <message>
        <source>Assessed in all years</source>
        <translation>المقدَّر في كل السنوات</translation>
    </message>
    <message>
        <source>Paid by %1</source>
        <translation>المدفوع حتى %1</translation>
    </message>
    <message>
        <source>When you pay, please give the reference %1.</source>
        <translation>عند الدفع، نرجو ذكر المرجع %1.</translation>
    </message>
    <message>
        <source>Zakat calculation</source>
        <translation>حساب الزكاة</translation>
    </message>
    <message>
        <source>In kind: %1</source>
        <translation>عينًا: %1</translation>
    </message>
    <message>
        <source>Under %1</source>
        <translation>وفق %1</translation>
    </message>
    <message>
        <source>This is worked from the payer&apos;s own figures, and takes the year of holding as complete.</source>
        <translation>حُسب هذا من أرقام المزكّي نفسه، على افتراض تمام الحول.</translation>
    </message>
    <message>
        <source>Sources and uses of zakat</source>
        <translation>مصادر الزكاة واستخداماتها</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>المصادر</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>الاستخدامات</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>البند</translation>
    </message>
    <message>
        <source>Use letters, digits, spaces and hyphens.</source>
        <translation>استخدم الحروف والأرقام والمسافات والشرطات.</translation>
    </message>
    <message>
        <source>The book already has %1. Open that version to change it.</source>
        <translation>في الدفتر %1 من قبل. افتح ذلك الإصدار لتعديله.</translation>
    </message>
    <message>
        <source>A book has at most %1 versions of policies.</source>
        <translation>أقصى عدد لإصدارات السياسات في الدفتر %1.</translation>
    </message>
    <message>
        <source>The book has no policy named %1.</source>
        <translation>ليس في الدفتر سياسة باسم %1.</translation>
    </message>
    <message>
        <source>The picture could not be made. Nothing was saved.</source>
        <translation>تعذر إنشاء الصورة. لم يُحفظ شيء.</translation>
    </message>
    <message>
        <source>Account</source>
        <comment>a holder&apos;s, or at a bank</comment>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the last day</comment>
        <translation>إلى</translation>
    </message>
    <message>
        <source>Price</source>
        <comment>of a contract</comment>
        <translation>الثمن</translation>
    </message>
    <message>
        <source>Due</source>
        <comment>a date</comment>
        <translation>الاستحقاق</translation>
    </message>
    <message>
        <source>Closed</source>
        <comment>when</comment>
        <translation>وقت الإقفال</translation>
    </message>
    <message>
        <source>By</source>
        <comment>an operator</comment>
        <translation>بواسطة</translation>
    </message>
    <message>
        <source>Cash</source>
        <comment>an asset</comment>
        <translation>النقد</translation>
    </message>
    <message>
        <source>Working</source>
        <comment>an executor&apos;s state</comment>
        <translation>يعمل</translation>
    </message>
    <message>
        <source>%1, which may hold %2</source>
        <translation>%1، ويمكن أن يتضمن %2</translation>
    </message>
    <message>
        <source>light, dark or system; as last time by default</source>
        <translation>light أو dark أو system؛ والافتراضي كآخر مرة</translation>
    </message>
    <message numerus="yes">
        <source>Signed checkpoints cover the entries up to %1, and not yet the %Ln after that.</source>
        <translation>
            <numerusform>تغطي نقاط التحقق الموقّعة البنود حتى %1، ولا بنود بعده.</numerusform>
            <numerusform>تغطي نقاط التحقق الموقّعة البنود حتى %1، ولم تغطِّ بعدُ البند الذي يليه.</numerusform>
            <numerusform>تغطي نقاط التحقق الموقّعة البنود حتى %1، ولم تغطِّ بعدُ البندين التاليين.</numerusform>
            <numerusform>تغطي نقاط التحقق الموقّعة البنود حتى %1، ولم تغطِّ بعدُ %Ln بنود تالية.</numerusform>
            <numerusform>تغطي نقاط التحقق الموقّعة البنود حتى %1، ولم تغطِّ بعدُ %Ln بندًا تاليًا.</numerusform>
            <numerusform>تغطي نقاط التحقق الموقّعة البنود حتى %1، ولم تغطِّ بعدُ %Ln بند تالٍ.</numerusform>
        </translation>
    </message>
    <message>
        <source>It has an unknown placeholder. These are known: %1.</source>
        <translation>فيه عنصر نائب غير معروف. المعروف منها: %1.</translation>
    </message>
</context>
<context>
    <name>diwan::About</name>
    <message>
        <source>Qt %1 on %2, %3</source>
        <translation>Qt %1 على %2، %3</translation>
    </message>
    <message>
        <source>Diwan is free software: you may share and change it under the GNU General Public License, version 3. It comes with no warranty.</source>
        <translation>ديوان برنامج حر: يحق لك مشاركته وتعديله بموجب رخصة جنو العمومية (GNU GPL)، الإصدار 3. ويُقدَّم دون أي ضمان.</translation>
    </message>
    <message>
        <source>The window, threads and SQL</source>
        <translation>النافذة والخيوط وSQL</translation>
    </message>
    <message>
        <source>Charts and endpoints</source>
        <translation>المخططات ونقاط الوصول</translation>
    </message>
    <message>
        <source>The book</source>
        <translation>الدفتر</translation>
    </message>
    <message>
        <source>Public domain</source>
        <translation>ملكية عامة</translation>
    </message>
    <message>
        <source>The Hijri calendar and encodings</source>
        <translation>التقويم الهجري والترميزات</translation>
    </message>
    <message>
        <source>Telling a file&apos;s encoding</source>
        <translation>اكتشاف ترميز الملف</translation>
    </message>
    <message>
        <source>Reading workbooks</source>
        <translation>قراءة المصنفات</translation>
    </message>
    <message>
        <source>Writing workbooks</source>
        <translation>كتابة المصنفات</translation>
    </message>
    <message>
        <source>Reaching the providers</source>
        <translation>الاتصال بالمزوّدين</translation>
    </message>
    <message>
        <source>Hashes</source>
        <translation>البصمات</translation>
    </message>
    <message>
        <source>Stored secrets</source>
        <translation>الأسرار المحفوظة</translation>
    </message>
    <message>
        <source>Names in thread dumps</source>
        <translation>الأسماء في لقطات الخيوط</translation>
    </message>
    <message>
        <source>Command lines</source>
        <translation>أسطر الأوامر</translation>
    </message>
    <message>
        <source>The file of settings</source>
        <translation>ملف الإعدادات</translation>
    </message>
    <message>
        <source>Fonts</source>
        <translation>الخطوط</translation>
    </message>
    <message>
        <source>New books</source>
        <translation>الدفاتر الجديدة</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>الإعدادات</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>المفاتيح</translation>
    </message>
    <message>
        <source>Logs</source>
        <translation>سجلات التشغيل</translation>
    </message>
</context>
<context>
    <name>diwan::AboutDialog</name>
    <message>
        <source>About Diwan</source>
        <translation>حول ديوان</translation>
    </message>
    <message>
        <source>Version %1</source>
        <translation>الإصدار %1</translation>
    </message>
    <message>
        <source>Diwan</source>
        <translation>ديوان</translation>
    </message>
    <message>
        <source>This installation</source>
        <translation>هذا التثبيت</translation>
    </message>
    <message>
        <source>Built with</source>
        <translation>مبني باستخدام</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>الرخصة</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>إغلاق</translation>
    </message>
    <message>
        <source>System</source>
        <translation>النظام</translation>
    </message>
</context>
<context>
    <name>diwan::AccountsTab</name>
    <message>
        <source>Account or holder</source>
        <translation>الحساب أو المالك</translation>
    </message>
    <message>
        <source>Accounts shown</source>
        <translation>الحسابات المعروضة</translation>
    </message>
    <message>
        <source>All accounts</source>
        <translation>كل الحسابات</translation>
    </message>
    <message>
        <source>Exempt or opted out</source>
        <translation>معفى أو يزكّي بنفسه</translation>
    </message>
    <message>
        <source>Exemption…</source>
        <translation>إعفاء…</translation>
    </message>
    <message>
        <source>Assess today…</source>
        <translation>تقدير اليوم…</translation>
    </message>
    <message>
        <source>Import accounts</source>
        <translation>استيراد الحسابات</translation>
    </message>
    <message>
        <source>A CSV file or a workbook, with one account&apos;s balance on one day in each row. Accounts with the same holder&apos;s id are pooled.</source>
        <translation>ملف CSV أو مصنف، في كل صف منه رصيد حساب واحد في يوم واحد. تُضم الحسابات التي لها معرّف المالك نفسه.</translation>
    </message>
    <message>
        <source>Import accounts…</source>
        <translation>استيراد الحسابات…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>الحسابات</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>المالك</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>الرصيد</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>كما في</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>مستبعد</translation>
    </message>
    <message>
        <source>No accounts yet</source>
        <translation>لا حسابات بعد</translation>
    </message>
    <message>
        <source>Import their balances from a CSV file or a workbook.</source>
        <translation>استورد أرصدتها من ملف CSV أو مصنف.</translation>
    </message>
    <message>
        <source>Exemption of %1</source>
        <translation>إعفاء %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>An account that is exempt or opted out counts for nothing. Approved runs do not change.</source>
        <translation>لا يُحتسب الحساب المعفى أو الذي يزكّيه مالكه بنفسه. ولا تتغير الدورات المعتمدة.</translation>
    </message>
    <message>
        <source>The account is</source>
        <translation>وضع الحساب</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Kept in the book for good</source>
        <translation>يُحفظ في الدفتر دائمًا</translation>
    </message>
    <message>
        <source>From</source>
        <translation>من</translation>
    </message>
    <message>
        <source>The exemption was a mistake: count it for all time</source>
        <translation>كان الإعفاء خطأ: احتسابه في كل الفترات</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>كل الأوقات</translation>
    </message>
    <message>
        <source>Account %1: %2.</source>
        <translation>الحساب %1: %2.</translation>
    </message>
</context>
<context>
    <name>diwan::AlertCard</name>
    <message>
        <source>What has happened</source>
        <translation>ما الذي حدث</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>ما العمل</translation>
    </message>
    <message>
        <source>Its advice then</source>
        <translation>نصيحته حينها</translation>
    </message>
</context>
<context>
    <name>diwan::AlertRow</name>
    <message>
        <source>Show</source>
        <translation>عرض</translation>
    </message>
</context>
<context>
    <name>diwan::AlertSteps</name>
    <message>
        <source>Messages sent: %1 of %2.</source>
        <translation>الرسائل المرسلة: %1 من %2.</translation>
    </message>
    <message>
        <source>Open the dump</source>
        <translation>فتح اللقطة</translation>
    </message>
    <message>
        <source>What every worker was doing when the alert was raised</source>
        <translation>ما كان يفعله كل عامل عند إطلاق التنبيه</translation>
    </message>
    <message>
        <source>Charts then</source>
        <translation>المخططات حينها</translation>
    </message>
    <message>
        <source>The executors&apos; charts at the time when it began</source>
        <translation>مخططات المنفّذات وقت بدئه</translation>
    </message>
    <message>
        <source>Change limits</source>
        <translation>تغيير الحدود</translation>
    </message>
    <message>
        <source>Show services</source>
        <translation>عرض الخدمات</translation>
    </message>
    <message>
        <source>Resend now</source>
        <translation>إعادة الإرسال الآن</translation>
    </message>
    <message>
        <source>Set price</source>
        <translation>تحديد السعر</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>فتح المجلد</translation>
    </message>
    <message>
        <source>Show threads</source>
        <translation>عرض الخيوط</translation>
    </message>
</context>
<context>
    <name>diwan::AlertWords</name>
    <message>
        <source>Cut short</source>
        <translation>انقطع</translation>
    </message>
    <message>
        <source>Diwan closed before it had cleared</source>
        <translation>أُغلق ديوان قبل زواله</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>زال</translation>
    </message>
    <message>
        <source>Critical</source>
        <translation>حرج</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>تحذير</translation>
    </message>
    <message>
        <source>Began %1, and has lasted %2.</source>
        <translation>بدأ في %1، وهو مستمر منذ %2.</translation>
    </message>
    <message>
        <source>Began %1, and had lasted %2 when Diwan closed.</source>
        <translation>بدأ في %1، وكان قد استمر %2 حين أُغلق ديوان.</translation>
    </message>
    <message>
        <source>Began %1, and cleared after %2. At its worst it said:</source>
        <translation>بدأ في %1، وزال بعد %2. وكان نصه في أسوأ حالاته:</translation>
    </message>
    <message>
        <source>This seems to be over, and clears if it stays away. %1</source>
        <translation>يبدو أن المشكلة انتهت، وسيزول التنبيه إن لم تعد. %1</translation>
    </message>
</context>
<context>
    <name>diwan::AlertsPanel</name>
    <message>
        <source>Thresholds</source>
        <translation>العتبات</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>التنبيهات</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>التنبيه</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>البدء</translation>
    </message>
    <message>
        <source>Lasted</source>
        <translation>المدة</translation>
    </message>
    <message>
        <source>No alerts</source>
        <translation>لا تنبيهات</translation>
    </message>
    <message>
        <source>Diwan watches its workers, the outside services, the gold price and the disk. When trouble lasts, it says here what has happened and what to do.</source>
        <translation>يراقب ديوان عماله والخدمات الخارجية وسعر الذهب والقرص. فإذا استمرت مشكلة بيّن هنا ما حدث وما العمل.</translation>
    </message>
    <message>
        <source>That alert is no longer kept.</source>
        <translation>لم يعد ذلك التنبيه محفوظًا.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln alerts are active</source>
        <translation>
            <numerusform>لا تنبيهات نشطة</numerusform>
            <numerusform>تنبيه واحد نشط</numerusform>
            <numerusform>تنبيهان نشطان</numerusform>
            <numerusform>%Ln تنبيهات نشطة</numerusform>
            <numerusform>%Ln تنبيهًا نشطًا</numerusform>
            <numerusform>%Ln تنبيه نشط</numerusform>
        </translation>
    </message>
    <message>
        <source>No alert is active</source>
        <translation>لا تنبيهات نشطة</translation>
    </message>
</context>
<context>
    <name>diwan::AnniversariesTab</name>
    <message>
        <source>How far ahead</source>
        <translation>المدة القادمة</translation>
    </message>
    <message>
        <source>Next 30 days</source>
        <translation>خلال 30 يومًا</translation>
    </message>
    <message>
        <source>Next 7 days</source>
        <translation>خلال 7 أيام</translation>
    </message>
    <message>
        <source>Next 90 days</source>
        <translation>خلال 90 يومًا</translation>
    </message>
    <message>
        <source>Next year</source>
        <translation>خلال سنة</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>السياسة</translation>
    </message>
    <message>
        <source>Anniversaries</source>
        <translation>تمام الحول</translation>
    </message>
    <message>
        <source>Year ends</source>
        <translation>نهاية الحول</translation>
    </message>
    <message>
        <source>Hijri</source>
        <translation>الهجري</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>المالك</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>المعرّف</translation>
    </message>
    <message>
        <source>Year began</source>
        <translation>بدأ الحول</translation>
    </message>
    <message>
        <source>Wealth today</source>
        <translation>المال اليوم</translation>
    </message>
    <message>
        <source>Reading every account…</source>
        <translation>جارٍ قراءة كل الحسابات…</translation>
    </message>
    <message>
        <source>The first %1 of %2</source>
        <translation>أول %1 من %2</translation>
    </message>
    <message>
        <source>Coming up: %1</source>
        <translation>القادم: %1</translation>
    </message>
    <message>
        <source>Passed, and awaiting a run: %1</source>
        <translation>تم حوله وينتظر دورة: %1</translation>
    </message>
    <message>
        <source>No price: %1</source>
        <translation>بلا سعر: %1</translation>
    </message>
    <message>
        <source>No year ends in this time</source>
        <translation>لا يتم أي حول في هذه المدة</translation>
    </message>
    <message>
        <source>A holder&apos;s year begins on the first day that their wealth reaches the nisab.</source>
        <translation>يبدأ حول المالك من أول يوم يبلغ فيه ماله النصاب.</translation>
    </message>
    <message>
        <source>Show working…</source>
        <translation>طريقة الحساب…</translation>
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
        <translation>%1، %2</translation>
    </message>
    <message>
        <source>%1
%2

It is checked again, and then carried out at once in the name of %3.</source>
        <translation>%1
%2

يُفحص الطلب من جديد، ثم يُنفذ فورًا باسم %3.</translation>
    </message>
    <message>
        <source>Approve request %1</source>
        <translation>اعتماد الطلب %1</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>اعتماد</translation>
    </message>
    <message>
        <source>Request %1 is approved, and carried out.</source>
        <translation>اعتُمد الطلب %1 ونُفذ.</translation>
    </message>
    <message>
        <source>Reject request %1</source>
        <translation>رفض الطلب %1</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>رفض</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>%1 will see it</source>
        <translation>سيطّلع عليه %1</translation>
    </message>
    <message>
        <source>Request %1 is rejected.</source>
        <translation>رُفض الطلب %1.</translation>
    </message>
    <message>
        <source>Withdraw request %1</source>
        <translation>سحب الطلب %1</translation>
    </message>
    <message>
        <source>Withdraw</source>
        <translation>سحب</translation>
    </message>
    <message>
        <source>Request %1 is withdrawn.</source>
        <translation>سُحب الطلب %1.</translation>
    </message>
    <message>
        <source>All that is waiting is your own, so another operator must approve it.</source>
        <translation>كل الطلبات المنتظرة طلباتك، فيجب أن يعتمدها مشغّل آخر.</translation>
    </message>
    <message>
        <source>Approve several</source>
        <translation>اعتماد عدة طلبات</translation>
    </message>
    <message>
        <source>Each is checked again, and carried out. One that is refused does not stop the rest.</source>
        <translation>يُفحص كل طلب من جديد ثم يُنفذ. ورفض أحدها لا يوقف البقية.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1. Asked by %2.</source>
        <translation>%1. بطلب من %2.</translation>
    </message>
    <message>
        <source>Approve %1</source>
        <translation>اعتماد %1</translation>
    </message>
    <message>
        <source>Request %1: %2</source>
        <translation>الطلب %1: %2</translation>
    </message>
    <message>
        <source>Approved and carried out: %1 of %2.</source>
        <translation>ما اعتُمد ونُفذ: %1 من %2.</translation>
    </message>
    <message>
        <source>Activation limit</source>
        <translation>حد التفعيل</translation>
    </message>
    <message>
        <source>Set limit</source>
        <translation>تعيين الحد</translation>
    </message>
    <message>
        <source>A contract whose price is above the limit waits for approval before it is activated. Once there is a limit, so does each in a currency that has none.</source>
        <translation>العقد الذي يتجاوز ثمنه الحد ينتظر الاعتماد قبل تفعيله. ومتى وُجد حد انتظر كذلك كل عقد بعملة لا حد لها.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>الحد</translation>
    </message>
    <message>
        <source>Empty, to lift it</source>
        <translation>اتركه فارغًا لإلغائه</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>There is no limit now.</source>
        <translation>لا يوجد حد حاليًا.</translation>
    </message>
    <message>
        <source>Now: %1</source>
        <translation>حاليًا: %1</translation>
    </message>
    <message>
        <source>The activation limit is changed.</source>
        <translation>تم تغيير حد التفعيل.</translation>
    </message>
</context>
<context>
    <name>diwan::ApprovalsPage</name>
    <message>
        <source>Approvals</source>
        <translation>الاعتمادات</translation>
    </message>
    <message>
        <source>What one operator has asked for, and another must agree to</source>
        <translation>ما طلبه مشغّل ويلزم أن يوافق عليه آخر</translation>
    </message>
    <message>
        <source>Which requests</source>
        <translation>الطلبات المعروضة</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>في الانتظار</translation>
    </message>
    <message>
        <source>Decided</source>
        <translation>تم البت فيها</translation>
    </message>
    <message>
        <source>Activation limit…</source>
        <translation>حد التفعيل…</translation>
    </message>
    <message>
        <source>Approve several…</source>
        <translation>اعتماد متعدد…</translation>
    </message>
    <message>
        <source>Approve…</source>
        <translation>اعتماد…</translation>
    </message>
    <message>
        <source>Reject…</source>
        <translation>رفض…</translation>
    </message>
    <message>
        <source>Withdraw…</source>
        <translation>سحب…</translation>
    </message>
    <message>
        <source>Requests</source>
        <translation>الطلبات</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>الرقم</translation>
    </message>
    <message>
        <source>Request</source>
        <translation>الطلب</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Asked by</source>
        <translation>مقدّم الطلب</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>المشغّلون</translation>
    </message>
    <message>
        <source>Nothing has been decided yet</source>
        <translation>لم يُبت في شيء بعد</translation>
    </message>
    <message>
        <source>Each request stays here for good.</source>
        <translation>يبقى كل طلب هنا دائمًا.</translation>
    </message>
    <message>
        <source>You are the only operator</source>
        <translation>أنت المشغّل الوحيد</translation>
    </message>
    <message>
        <source>Your refunds, payouts and write-offs go through, and are audited as self-approved. Add an approver, and they wait here.</source>
        <translation>تُنفذ عمليات الاسترداد والصرف والشطب التي تجريها، وتُسجل في التدقيق معتمدةً ذاتيًا. أضف معتمِدًا لتنتظره هنا.</translation>
    </message>
    <message>
        <source>Nothing is waiting</source>
        <translation>لا شيء في الانتظار</translation>
    </message>
    <message>
        <source>Refunds, payouts, write-offs and the like wait here for a second operator.</source>
        <translation>تنتظر هنا عمليات الاسترداد والصرف والشطب ونحوها مشغّلًا ثانيًا.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 بواسطة %2</translation>
    </message>
    <message>
        <source>Asked</source>
        <translation>وقت الطلب</translation>
    </message>
    <message>
        <source>Because</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>It is your own, so another operator must approve it.</source>
        <translation>هذا طلبك، فيجب أن يعتمده مشغّل آخر.</translation>
    </message>
    <message>
        <source>It waits for an approver or an administrator.</source>
        <translation>ينتظر معتمِدًا أو مسؤولًا.</translation>
    </message>
</context>
<context>
    <name>diwan::AttentionList</name>
    <message>
        <source>Needs attention</source>
        <translation>يتطلب الانتباه</translation>
    </message>
    <message>
        <source>Nothing needs you</source>
        <translation>لا شيء يتطلب تدخلك</translation>
    </message>
    <message>
        <source>Payments, receipts and contracts are in order.</source>
        <translation>الدفعات والإيصالات والعقود على ما يرام.</translation>
    </message>
</context>
<context>
    <name>diwan::AuditPage</name>
    <message>
        <source>Audit log</source>
        <translation>سجل التدقيق</translation>
    </message>
    <message>
        <source>Who did what, in a chain that shows any change</source>
        <translation>من فعل ماذا، في سلسلة تكشف أي تغيير</translation>
    </message>
    <message>
        <source>Entries and traces</source>
        <translation>البنود والتتبّعات</translation>
    </message>
    <message>
        <source>Not verified yet</source>
        <translation>لم يُتحقق منه بعد</translation>
    </message>
    <message>
        <source>Entries a minute by outcome</source>
        <translation>البنود في الدقيقة حسب النتيجة</translation>
    </message>
    <message>
        <source>Minute</source>
        <translation>الدقيقة</translation>
    </message>
    <message>
        <source>No entries in the last half hour</source>
        <translation>لا بنود في آخر نصف ساعة</translation>
    </message>
    <message>
        <source>Anything, or a trace</source>
        <translation>أي نص، أو تتبّع</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>النتيجة</translation>
    </message>
    <message>
        <source>All outcomes</source>
        <translation>كل النتائج</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>العملية</translation>
    </message>
    <message>
        <source>All operations</source>
        <translation>كل العمليات</translation>
    </message>
    <message>
        <source>Donations</source>
        <translation>التبرعات</translation>
    </message>
    <message>
        <source>Zakat</source>
        <translation>الزكاة</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>الأسعار</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>الحسابات</translation>
    </message>
    <message>
        <source>Contracts</source>
        <translation>العقود</translation>
    </message>
    <message>
        <source>Ledger</source>
        <translation>دفتر الأستاذ</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>الدفعات</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>الرسائل</translation>
    </message>
    <message>
        <source>Approvals</source>
        <translation>الاعتمادات</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>المشغّلون</translation>
    </message>
    <message>
        <source>Views of donors</source>
        <translation>الاطلاع على المتبرعين</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>تصدير…</translation>
    </message>
    <message>
        <source>Check whole book</source>
        <translation>فحص الدفتر كله</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>تحقق</translation>
    </message>
    <message>
        <source>Entries a minute</source>
        <translation>البنود في الدقيقة</translation>
    </message>
    <message>
        <source>Verify against a file…</source>
        <translation>تحقق بمقارنة ملف…</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>البنود</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>التتبّعات</translation>
    </message>
    <message>
        <source>Open trace</source>
        <translation>فتح التتبّع</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>إغلاق</translation>
    </message>
    <message>
        <source>Audit entries</source>
        <translation>بنود التدقيق</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>البند</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>الوقت</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>المشغّل</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>التفاصيل</translation>
    </message>
    <message>
        <source>Entry %1: %2</source>
        <translation>البند %1: %2</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>المعطيات</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>الرسالة</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>التتبّع</translation>
    </message>
    <message>
        <source>Hash</source>
        <translation>البصمة</translation>
    </message>
    <message>
        <source>Accept…</source>
        <translation>قبول…</translation>
    </message>
    <message>
        <source>The book failed its check</source>
        <translation>لم يجتز الدفتر الفحص</translation>
    </message>
    <message>
        <source>Verifying…</source>
        <translation>جارٍ التحقق…</translation>
    </message>
    <message>
        <source>Broken at entry %1</source>
        <translation>منقطع عند البند %1</translation>
    </message>
    <message>
        <source>Verified to entry %1</source>
        <translation>تم التحقق حتى البند %1</translation>
    </message>
    <message>
        <source>The chain is unbroken, and matches the records. Entries verified: %1.</source>
        <translation>السلسلة متصلة ومطابقة للسجلات. البنود المتحقق منها: %1.</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>جارٍ الفحص…</translation>
    </message>
    <message>
        <source>The book is sound: its file, audit chain, journal and records all agree.</source>
        <translation>الدفتر سليم: ملفه وسلسلة تدقيقه ويوميته وسجلاته كلها متوافقة.</translation>
    </message>
    <message>
        <source>And %1 more, which diwan-cli check lists.</source>
        <translation>و%1 غيرها، يسردها الأمر diwan-cli check.</translation>
    </message>
</context>
<context>
    <name>diwan::BackupsPanel</name>
    <message>
        <source>Back up now</source>
        <translation>نسخ احتياطي الآن</translation>
    </message>
    <message>
        <source>Copy to a file…</source>
        <translation>نسخ إلى ملف…</translation>
    </message>
    <message>
        <source>Back up to…</source>
        <translation>نسخ احتياطي إلى…</translation>
    </message>
    <message>
        <source>Copy to a server…</source>
        <translation>نسخ إلى خادم…</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>الإعدادات</translation>
    </message>
    <message>
        <source>Changed since</source>
        <translation>تغيّرت لاحقًا</translation>
    </message>
    <message>
        <source>On schedule</source>
        <translation>حسب الجدولة</translation>
    </message>
    <message>
        <source>By hand</source>
        <translation>يدويًا</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>النسخ الاحتياطية</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>وقت الأخذ</translation>
    </message>
    <message>
        <source>Made</source>
        <translation>الطريقة</translation>
    </message>
    <message>
        <source>File</source>
        <translation>الملف</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>الحجم</translation>
    </message>
    <message>
        <source>No backups yet</source>
        <translation>لا نسخ احتياطية بعد</translation>
    </message>
    <message>
        <source>Each is listed here once it is made and verified.</source>
        <translation>تظهر كل نسخة هنا بعد إنشائها والتحقق منها.</translation>
    </message>
    <message>
        <source>They are in %1. To restore one, close the book and choose Restore on the welcome page.</source>
        <translation>توجد النسخ في %1. لاستعادة إحداها، أغلق الدفتر واختر «استعادة» في صفحة الترحيب.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>عرض</translation>
    </message>
    <message>
        <source>Back up to a file</source>
        <translation>نسخ احتياطي إلى ملف</translation>
    </message>
    <message>
        <source>Back up</source>
        <translation>نسخ احتياطي</translation>
    </message>
    <message>
        <source>A backup on another disk outlives this one. It holds all that the book does, and is not encrypted.</source>
        <translation>النسخة الاحتياطية على قرص آخر تبقى إن تلف هذا القرص. وهي تحوي كل ما في الدفتر، وغير مشفرة.</translation>
    </message>
    <message>
        <source>Diwan books (*.diwan)</source>
        <translation>دفاتر ديوان (*.diwan)</translation>
    </message>
    <message>
        <source>Copy the book to a server</source>
        <translation>نسخ الدفتر إلى خادم</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>نسخ</translation>
    </message>
    <message>
        <source>Several desks can then share it. Name an empty PostgreSQL database, and the user who owns it. Close the book at every other desk first.</source>
        <translation>يمكن عندئذ أن تتشاركه عدة محطات. حدد قاعدة بيانات PostgreSQL فارغة والمستخدم الذي يملكها. أغلق الدفتر أولًا في كل المحطات الأخرى.</translation>
    </message>
    <message>
        <source>Copy the book to a file</source>
        <translation>نسخ الدفتر إلى ملف</translation>
    </message>
    <message>
        <source>To go back to working at one desk. Close the book at every other desk first.</source>
        <translation>للعودة إلى العمل في محطة واحدة. أغلق الدفتر أولًا في كل المحطات الأخرى.</translation>
    </message>
    <message>
        <source>The backup is made and verified: %1</source>
        <translation>أُنشئت النسخة الاحتياطية وتم التحقق منها: %1</translation>
    </message>
</context>
<context>
    <name>diwan::BalancesTab</name>
    <message>
        <source>Day of the trial balance</source>
        <translation>تاريخ ميزان المراجعة</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>At the end of</source>
        <translation>في نهاية</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>الكشف</translation>
    </message>
    <message>
        <source>Trial balance</source>
        <translation>ميزان المراجعة</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>مدين</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>دائن</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>متوازن</translation>
    </message>
    <message>
        <source>Out of balance</source>
        <translation>غير متوازن</translation>
    </message>
    <message>
        <source>Debits %1 · credits %2</source>
        <translation>المدين %1 · الدائن %2</translation>
    </message>
    <message>
        <source>Nothing in %1 up to %2</source>
        <translation>لا شيء بعملة %1 حتى %2</translation>
    </message>
    <message>
        <source>Gifts, payouts and contracts post here by themselves. Opening balances are a new entry.</source>
        <translation>تُرحَّل التبرعات وعمليات الصرف والعقود إلى هنا تلقائيًا. أما الأرصدة الافتتاحية فبقيد جديد.</translation>
    </message>
    <message>
        <source>There is no trial balance to show</source>
        <translation>لا ميزان مراجعة لعرضه</translation>
    </message>
</context>
<context>
    <name>diwan::BankForms</name>
    <message>
        <source>Import a bank statement</source>
        <translation>استيراد كشف بنكي</translation>
    </message>
    <message>
        <source>camt.053, MT940, OFX, or the bank&apos;s table. Entries that the book has already are left out.</source>
        <translation>camt.053 أو MT940 أو OFX أو جدول البنك. تُستبعد الحركات الموجودة في الدفتر من قبل.</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Optional, if the file names none</source>
        <translation>اختياري، إن لم يذكره الملف</translation>
    </message>
    <message>
        <source>Import statement…</source>
        <translation>استيراد كشف…</translation>
    </message>
    <message>
        <source>No match is suggested.</source>
        <translation>لا مطابقة مقترحة.</translation>
    </message>
    <message>
        <source>Confirm the suggestions</source>
        <translation>تأكيد الاقتراحات</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>تأكيد</translation>
    </message>
    <message>
        <source>Matching posts nothing to the ledger, and each match can be taken back.</source>
        <translation>لا ترحّل المطابقة شيئًا إلى دفتر الأستاذ، ويمكن إلغاء أي مطابقة.</translation>
    </message>
    <message>
        <source>By reference: %1</source>
        <translation>بالمرجع: %1</translation>
    </message>
    <message>
        <source>By amount, date and name: %1</source>
        <translation>بالمبلغ والتاريخ والاسم: %1</translation>
    </message>
    <message>
        <source>By amount and date alone: %1</source>
        <translation>بالمبلغ والتاريخ فقط: %1</translation>
    </message>
    <message>
        <source>Entries that will be matched: %1.</source>
        <translation>الحركات التي ستُطابق: %1.</translation>
    </message>
    <message>
        <source>Entries matched: %1.</source>
        <translation>الحركات المطابَقة: %1.</translation>
    </message>
    <message>
        <source>%1 Left out, since they had changed meanwhile: %2.</source>
        <translation>%1 المستبعد لتغيّره في هذه الأثناء: %2.</translation>
    </message>
    <message>
        <source>Book and match</source>
        <translation>قيد ومطابقة</translation>
    </message>
    <message>
        <source>%1 came in on %2. The bank says: %3</source>
        <translation>ورد %1 في %2. بيان البنك: %3</translation>
    </message>
    <message>
        <source>see Match by hand</source>
        <translation>انظر «مطابقة يدوية»</translation>
    </message>
    <message>
        <source>%1
The book may have this money already, and would then count it twice: %2.</source>
        <translation>%1
قد يكون هذا المبلغ في الدفتر من قبل، فيُحتسب مرتين: %2.</translation>
    </message>
    <message>
        <source>Book as a donation</source>
        <translation>قيده تبرعًا</translation>
    </message>
    <message>
        <source>A name, or Anonymous</source>
        <translation>اسم، أو فاعل خير</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Optional, for the receipt</source>
        <translation>اختياري، للإيصال</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>الهاتف</translation>
    </message>
    <message>
        <source>A gift of %1 by transfer will go to the %2 fund.</source>
        <translation>سيذهب تبرع بمبلغ %1 بالتحويل إلى صندوق %2.</translation>
    </message>
    <message>
        <source>%1 is booked and matched, with receipt %2.</source>
        <translation>قُيد %1 وطوبق، بالإيصال %2.</translation>
    </message>
    <message>
        <source>Book as an instalment</source>
        <translation>قيده قسطًا</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>العقد</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>رقمه</translation>
    </message>
    <message>
        <source>%1 will be paid on %2, the contract of %3, who owes %4.</source>
        <translation>سيُسدد %1 على %2، وهو عقد %3، وعليه %4.</translation>
    </message>
    <message>
        <source>%1 is paid on %2, and matched.</source>
        <translation>سُدد %1 على %2، وطوبق.</translation>
    </message>
</context>
<context>
    <name>diwan::BankReportTab</name>
    <message>
        <source>Two currencies</source>
        <translation>عملتان</translation>
    </message>
    <message>
        <source>Gap of %1</source>
        <translation>فجوة قدرها %1</translation>
    </message>
    <message>
        <source>Adds up</source>
        <translation>متوازن</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>لم يُفحص</translation>
    </message>
    <message>
        <source>It lacks an opening or a closing balance.</source>
        <translation>ينقصه رصيد افتتاحي أو ختامي.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>As at</source>
        <translation>كما في</translation>
    </message>
    <message>
        <source>The latest</source>
        <translation>الأحدث</translation>
    </message>
    <message>
        <source>At the bank</source>
        <translation>لدى البنك</translation>
    </message>
    <message>
        <source>In the book</source>
        <translation>في الدفتر</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>الفرق</translation>
    </message>
    <message>
        <source>Open items…</source>
        <translation>البنود المفتوحة…</translation>
    </message>
    <message>
        <source>What explains the difference</source>
        <translation>ما يفسر الفرق</translation>
    </message>
    <message>
        <source>Explained by</source>
        <translation>التفسير</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>الحركات</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Nothing to compare yet</source>
        <translation>لا شيء للمقارنة بعد</translation>
    </message>
    <message>
        <source>The bank&apos;s side comes from its statements.</source>
        <translation>يؤخذ جانب البنك من كشوفه.</translation>
    </message>
    <message>
        <source>Not named</source>
        <translation>غير مسمّى</translation>
    </message>
    <message>
        <source>Bank statements</source>
        <translation>الكشوف البنكية</translation>
    </message>
    <message>
        <source>Statement to</source>
        <translation>الكشف حتى</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>الختامي</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>الفحص</translation>
    </message>
    <message>
        <source>No statements yet</source>
        <translation>لا كشوف بعد</translation>
    </message>
    <message>
        <source>Import one, or drop its file on the window.</source>
        <translation>استورد كشفًا، أو أفلت ملفه على النافذة.</translation>
    </message>
    <message>
        <source>At the end of %1</source>
        <translation>في نهاية %1</translation>
    </message>
    <message>
        <source>Counted from zero: no balance is stated</source>
        <translation>محسوب من الصفر: لم يُذكر رصيد</translation>
    </message>
    <message>
        <source>Reconciled</source>
        <translation>تمت التسوية</translation>
    </message>
    <message>
        <source>Explained below</source>
        <translation>مفسَّر أدناه</translation>
    </message>
</context>
<context>
    <name>diwan::Banner</name>
    <message>
        <source>Dismiss</source>
        <translation>إخفاء</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>و%1 غيرها.</translation>
    </message>
</context>
<context>
    <name>diwan::BatchForm</name>
    <message>
        <source>Batch of cash and cheques</source>
        <translation>حافظة نقد وشيكات</translation>
    </message>
    <message>
        <source>Record the batch</source>
        <translation>تسجيل الحافظة</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>Count the tray first. Then type each gift, and press Enter. Nothing is recorded until the two agree.</source>
        <translation>عُدّ المحصَّل أولًا، ثم اكتب كل تبرع واضغط Enter. لا يُسجل شيء حتى يتطابق الاثنان.</translation>
    </message>
    <message>
        <source>Gifts counted</source>
        <translation>التبرعات المعدودة</translation>
    </message>
    <message>
        <source>Total counted</source>
        <translation>الإجمالي المعدود</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>تصحيح</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>إزالة</translation>
    </message>
    <message>
        <source>The batch was recorded: %1, %2, with receipts %3 to %4.</source>
        <translation>سُجلت الحافظة: %1، %2، بالإيصالات من %3 إلى %4.</translation>
    </message>
    <message>
        <source>Donor, if known</source>
        <translation>المتبرع، إن عُرف</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Cheque no.</source>
        <translation>رقم الشيك</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>إضافة</translation>
    </message>
    <message>
        <source>Gifts entered</source>
        <translation>التبرعات المدخلة</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>الرقم</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>المتبرع</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>طريقة الدفع</translation>
    </message>
    <message>
        <source>Cash</source>
        <translation>نقد</translation>
    </message>
    <message>
        <source>Cheque %1</source>
        <translation>شيك %1</translation>
    </message>
    <message>
        <source>No gifts entered yet</source>
        <translation>لم تُدخل تبرعات بعد</translation>
    </message>
    <message>
        <source>One with no cheque number is cash.</source>
        <translation>ما ليس له رقم شيك فهو نقد.</translation>
    </message>
    <message>
        <source>Type an amount above zero, such as %1.</source>
        <translation>اكتب مبلغًا أكبر من صفر، مثل %1.</translation>
    </message>
    <message>
        <source>A batch holds up to %1 gifts.</source>
        <translation>أقصى عدد للتبرعات في الحافظة %1.</translation>
    </message>
    <message>
        <source>Add or clear the gift that you are typing first.</source>
        <translation>أضف أولًا التبرع الذي تكتبه أو امسحه.</translation>
    </message>
    <message>
        <source>Entered: %1, %2.</source>
        <translation>المُدخل: %1، %2.</translation>
    </message>
    <message>
        <source>%1 That agrees with the count.</source>
        <translation>%1 وهذا يطابق العدّ.</translation>
    </message>
    <message>
        <source>%1 To go: %2, %3.</source>
        <translation>%1 الباقي: %2، %3.</translation>
    </message>
    <message>
        <source>%1 That does not agree with the count of %2, %3.</source>
        <translation>%1 وهذا لا يطابق العدّ: %2، %3.</translation>
    </message>
    <message>
        <source>These gifts have not been recorded.</source>
        <translation>لم تُسجل هذه التبرعات.</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>تجاهلها</translation>
    </message>
</context>
<context>
    <name>diwan::CalculatorDialog</name>
    <message>
        <source>Zakat calculator</source>
        <translation>حاسبة الزكاة</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>السياسة</translation>
    </message>
    <message>
        <source>Zakat due</source>
        <translation>الزكاة الواجبة</translation>
    </message>
    <message>
        <source>For one payer, whose year of holding is complete</source>
        <translation>لمزكٍّ واحد تم حوله</translation>
    </message>
    <message>
        <source>Payer</source>
        <translation>المزكّي</translation>
    </message>
    <message>
        <source>The payer&apos;s name</source>
        <translation>اسم المزكّي</translation>
    </message>
    <message>
        <source>Working and comparison</source>
        <translation>طريقة الحساب والمقارنة</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>طريقة الحساب</translation>
    </message>
    <message>
        <source>Compare policies</source>
        <translation>مقارنة السياسات</translation>
    </message>
    <message>
        <source>Save as a PDF…</source>
        <translation>حفظ بصيغة PDF…</translation>
    </message>
    <message>
        <source>Take the fitr…</source>
        <translation>استلام زكاة الفطر…</translation>
    </message>
    <message>
        <source>Take the payment…</source>
        <translation>استلام الدفعة…</translation>
    </message>
    <message>
        <source>The zakat under each policy</source>
        <translation>الزكاة وفق كل سياسة</translation>
    </message>
    <message>
        <source>Nisab</source>
        <translation>النصاب</translation>
    </message>
    <message>
        <source>Wealth</source>
        <translation>المال</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>المستحق</translation>
    </message>
    <message>
        <source>In kind</source>
        <translation>عينًا</translation>
    </message>
    <message>
        <source>Mend what is marked on the left.</source>
        <translation>صحح ما عليه علامة في ورقة العمل.</translation>
    </message>
    <message>
        <source>Of which fitr: %1</source>
        <translation>منها زكاة الفطر: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The nisab is %1</source>
        <translation>النصاب %1</translation>
    </message>
</context>
<context>
    <name>diwan::CalendarTab</name>
    <message>
        <source>The year before</source>
        <translation>السنة السابقة</translation>
    </message>
    <message>
        <source>The year after</source>
        <translation>السنة التالية</translation>
    </message>
    <message>
        <source>Record a sighting…</source>
        <translation>تسجيل رؤية…</translation>
    </message>
    <message>
        <source>Umm al-Qura</source>
        <translation>أم القرى</translation>
    </message>
    <message>
        <source>Sighting</source>
        <translation>رؤية الهلال</translation>
    </message>
    <message>
        <source>Umm al-Qura has %1.</source>
        <translation>في تقويم أم القرى: %1.</translation>
    </message>
    <message>
        <source>A month beside it may need a sighting too.</source>
        <translation>قد يحتاج شهر مجاور له إلى رؤية أيضًا.</translation>
    </message>
    <message>
        <source>Hijri months</source>
        <translation>الأشهر الهجرية</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>الشهر</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>البداية</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>الأيام</translation>
    </message>
    <message>
        <source>By</source>
        <translation>بواسطة</translation>
    </message>
    <message>
        <source>%1 AH</source>
        <translation>%1 هـ</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>The start of %1</source>
        <translation>بداية %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>This moves the start of this month and of no other. Approved runs do not change.</source>
        <translation>يغيّر هذا بداية هذا الشهر دون غيره. ولا تتغير الدورات المعتمدة.</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1، %2</translation>
    </message>
    <message>
        <source>%1 (Umm al-Qura)</source>
        <translation>%1 (أم القرى)</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>اليوم الأول</translation>
    </message>
    <message>
        <source>%1 begins on %2.</source>
        <translation>يبدأ %1 في %2.</translation>
    </message>
</context>
<context>
    <name>diwan::Caller</name>
    <message>
        <source>The work was cancelled.</source>
        <translation>أُلغي العمل.</translation>
    </message>
</context>
<context>
    <name>diwan::CharityTab</name>
    <message>
        <source>Pay to a charity…</source>
        <translation>دفع لجهة خيرية…</translation>
    </message>
    <message>
        <source>Reverse…</source>
        <translation>عكس…</translation>
    </message>
    <message>
        <source>Reversal: %1</source>
        <translation>قيد عكسي: %1</translation>
    </message>
    <message>
        <source>(Reversed) %1</source>
        <translation>(معكوس) %1</translation>
    </message>
    <message>
        <source>Payments to charity</source>
        <translation>المدفوع في الخيرات</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Paid to</source>
        <translation>المدفوع له</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>طريقة الدفع</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Nothing has been paid to charity</source>
        <translation>لم يُدفع شيء في الخيرات</translation>
    </message>
    <message>
        <source>Late charges are held here until they are given away. They are never income.</source>
        <translation>تُحفظ غرامات التأخير هنا حتى تُصرف في الخيرات. ولا تُعد إيرادًا أبدًا.</translation>
    </message>
    <message>
        <source>Held for charity: %1</source>
        <translation>المحفوظ للخيرات: %1</translation>
    </message>
    <message>
        <source>Pay to a charity</source>
        <translation>دفع لجهة خيرية</translation>
    </message>
    <message>
        <source>Record payment</source>
        <translation>تسجيل الدفعة</translation>
    </message>
    <message>
        <source>Charity</source>
        <translation>الجهة الخيرية</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>A payment of %1 to %2 will be recorded.</source>
        <translation>ستُسجل دفعة بمبلغ %1 إلى %2.</translation>
    </message>
    <message>
        <source>%1 was paid to %2.</source>
        <translation>دُفع %1 إلى %2.</translation>
    </message>
    <message>
        <source>Paid to %1</source>
        <translation>دُفع إلى %1</translation>
    </message>
</context>
<context>
    <name>diwan::ChartBase</name>
    <message>
        <source>A chart. Press Enter for its numbers as a table.</source>
        <translation>مخطط. اضغط Enter لعرض أرقامه في جدول.</translation>
    </message>
    <message>
        <source>Show the numbers</source>
        <translation>عرض الأرقام</translation>
    </message>
</context>
<context>
    <name>diwan::ChartTab</name>
    <message>
        <source>Title or name</source>
        <translation>العنوان أو الاسم</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>الكشف</translation>
    </message>
    <message>
        <source>Add account…</source>
        <translation>إضافة حساب…</translation>
    </message>
    <message>
        <source>Its records only</source>
        <translation>سجلاته فقط</translation>
    </message>
    <message>
        <source>Records and manual entries</source>
        <translation>السجلات والقيود اليدوية</translation>
    </message>
    <message>
        <source>Manual entries</source>
        <translation>القيود اليدوية</translation>
    </message>
    <message>
        <source>Chart of accounts</source>
        <translation>دليل الحسابات</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Posted to by</source>
        <translation>مصدر الترحيل</translation>
    </message>
    <message>
        <source>Add an account</source>
        <translation>إضافة حساب</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>إضافة</translation>
    </message>
    <message>
        <source>It is for manual entries, and stays in the chart for good.</source>
        <translation>يُستخدم للقيود اليدوية، ويبقى في الدليل دائمًا.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>العنوان</translation>
    </message>
    <message>
        <source>Such as Office rent</source>
        <translation>مثل: إيجار المكتب</translation>
    </message>
    <message>
        <source>%1 was added, as %2.</source>
        <translation>أُضيف %1، باسم %2.</translation>
    </message>
</context>
<context>
    <name>diwan::ColumnLayout</name>
    <message>
        <source>Columns</source>
        <translation>الأعمدة</translation>
    </message>
    <message>
        <source>Show all, and fit their widths</source>
        <translation>إظهار الكل وملاءمة العرض</translation>
    </message>
</context>
<context>
    <name>diwan::ColumnPicker</name>
    <message>
        <source>Donor</source>
        <translation>المتبرع</translation>
    </message>
    <message>
        <source>First name</source>
        <translation>الاسم الأول</translation>
    </message>
    <message>
        <source>Last name</source>
        <translation>اسم العائلة</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>الهاتف</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>اللغة</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>المرجع</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>الإيصال</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Test payment</source>
        <translation>دفعة اختبارية</translation>
    </message>
    <message>
        <source>Card</source>
        <translation>بطاقة</translation>
    </message>
    <message>
        <source>Kind of fund</source>
        <translation>نوع الصندوق</translation>
    </message>
    <message>
        <source>Money out</source>
        <translation>الصادر</translation>
    </message>
    <message>
        <source>Money in</source>
        <translation>الوارد</translation>
    </message>
    <message>
        <source>Debit or credit</source>
        <translation>مدين أو دائن</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>الوصف</translation>
    </message>
    <message>
        <source>Value date</source>
        <translation>تاريخ القيمة</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>المالك</translation>
    </message>
    <message>
        <source>Holder&apos;s id</source>
        <translation>معرّف المالك</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>الرصيد</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>السعر</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>الرقم</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>العميل</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>المورّد</translation>
    </message>
    <message>
        <source>Asset</source>
        <translation>الأصل</translation>
    </message>
    <message>
        <source>Class of asset</source>
        <translation>فئة الأصل</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>التكلفة</translation>
    </message>
    <message>
        <source>Down payment</source>
        <translation>الدفعة المقدمة</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>النسبة</translation>
    </message>
    <message>
        <source>Fixed profit</source>
        <translation>الربح المقطوع</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>الأشهر</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>البداية</translation>
    </message>
    <message>
        <source>First due</source>
        <translation>أول استحقاق</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>الطريقة</translation>
    </message>
    <message>
        <source>Round to</source>
        <translation>التقريب إلى</translation>
    </message>
    <message>
        <source>Recognition</source>
        <translation>إثبات الربح</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>الإطار التنظيمي</translation>
    </message>
    <message>
        <source>Late charge rate</source>
        <translation>نسبة غرامة التأخير</translation>
    </message>
    <message>
        <source>Instalments paid</source>
        <translation>الأقساط المسددة</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>المتبقي</translation>
    </message>
    <message>
        <source>Paid up to</source>
        <translation>المسدَّد حتى</translation>
    </message>
    <message>
        <source>Column for %1</source>
        <translation>عمود %1</translation>
    </message>
    <message>
        <source>None</source>
        <translation>لا يوجد</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>العمود %1</translation>
    </message>
</context>
<context>
    <name>diwan::CommandPalette</name>
    <message>
        <source>Search and commands</source>
        <translation>البحث والأوامر</translation>
    </message>
    <message>
        <source>A page, a command, a donor, a receipt, a contract or a trace</source>
        <translation>صفحة أو أمر أو متبرع أو إيصال أو عقد أو تتبّع</translation>
    </message>
    <message>
        <source>What was found</source>
        <translation>نتائج البحث</translation>
    </message>
    <message>
        <source>Trace %1</source>
        <translation>التتبّع %1</translation>
    </message>
    <message>
        <source>Receipt %1</source>
        <translation>الإيصال %1</translation>
    </message>
    <message>
        <source>Contract %1</source>
        <translation>العقد %1</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>المتبرع</translation>
    </message>
    <message>
        <source>The arrow keys choose, Enter opens, and Escape closes.</source>
        <translation>اختر بمفاتيح الأسهم، وافتح بمفتاح Enter، وأغلق بمفتاح Escape.</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>جارٍ البحث…</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>لا توجد نتائج.</translation>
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
        <translation>أقسام العقد</translation>
    </message>
    <message>
        <source>Instalments that are met, overdue and to come</source>
        <translation>الأقساط المسددة والمتأخرة والقادمة</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>مسدَّد</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>متأخر</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>قادم</translation>
    </message>
    <message>
        <source>Instalment</source>
        <translation>القسط</translation>
    </message>
    <message>
        <source>Reverse…</source>
        <translation>عكس…</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>الملخص</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>جدول الأقساط</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>المخطط</translation>
    </message>
    <message>
        <source>History</source>
        <translation>السجل</translation>
    </message>
    <message>
        <source>%1, late</source>
        <translation>%1، متأخر</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>الاستحقاق</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>الربح</translation>
    </message>
    <message>
        <source>Unpaid</source>
        <translation>غير مسدَّد</translation>
    </message>
    <message>
        <source>Reversal of no. %1</source>
        <translation>عكس القيد رقم %1</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>(Reversed) %1</source>
        <translation>(معكوس) %1</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>الرقم</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>What</source>
        <translation>البيان</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>%1 + %2</source>
        <translation>%1 + %2</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>العميل</translation>
    </message>
    <message>
        <source>Asset</source>
        <translation>الأصل</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1، من %2</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>المتبقي</translation>
    </message>
    <message>
        <source>Arrears</source>
        <translation>المتأخرات</translation>
    </message>
    <message>
        <source>%1, days late: %2</source>
        <translation>%1، أيام التأخر: %2</translation>
    </message>
    <message>
        <source>Next due</source>
        <translation>الاستحقاق التالي</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 في %2</translation>
    </message>
    <message>
        <source>Late charge owed</source>
        <translation>الغرامة المستحقة</translation>
    </message>
    <message>
        <source>Owed back</source>
        <translation>مطلوب ردّه</translation>
    </message>
    <message>
        <source>Customer&apos;s credit</source>
        <translation>رصيد العميل الدائن</translation>
    </message>
    <message>
        <source>Saved card</source>
        <translation>البطاقة المحفوظة</translation>
    </message>
    <message>
        <source>Due instalments are collected from it</source>
        <translation>تُحصَّل منها الأقساط المستحقة</translation>
    </message>
    <message>
        <source>Stopped. %1</source>
        <translation>موقوفة. %1</translation>
    </message>
    <message>
        <source>Deposit held</source>
        <translation>هامش الجدية المحفوظ</translation>
    </message>
    <message>
        <source>Owed to supplier</source>
        <translation>المستحق للمورّد</translation>
    </message>
    <message>
        <source>Written off</source>
        <translation>مشطوب</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>الثمن</translation>
    </message>
    <message>
        <source>Cost + profit</source>
        <translation>التكلفة + الربح</translation>
    </message>
    <message>
        <source>%1 at %2 %</source>
        <translation>%1 بنسبة %2%</translation>
    </message>
    <message>
        <source>Down payment</source>
        <translation>الدفعة المقدمة</translation>
    </message>
    <message>
        <source>Paid in all</source>
        <translation>إجمالي المدفوع</translation>
    </message>
    <message>
        <source>Waived</source>
        <translation>المسقَط</translation>
    </message>
    <message>
        <source>Rebate</source>
        <translation>الحسم</translation>
    </message>
    <message>
        <source>Unearned profit</source>
        <translation>الربح غير المحقق</translation>
    </message>
    <message>
        <source>%1, in effect %2 % a year</source>
        <translation>%1، أي فعليًا %2% سنويًا</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>الإطار التنظيمي</translation>
    </message>
    <message>
        <source>Late charge</source>
        <translation>غرامة التأخير</translation>
    </message>
</context>
<context>
    <name>diwan::ContractForm</name>
    <message>
        <source>New murabaha contract</source>
        <translation>عقد مرابحة جديد</translation>
    </message>
    <message>
        <source>Record promise</source>
        <translation>تسجيل الوعد</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>الرقم</translation>
    </message>
    <message>
        <source>Such as MUR-1042</source>
        <translation>مثل MUR-1042</translation>
    </message>
    <message>
        <source>Promised on</source>
        <translation>تاريخ الوعد</translation>
    </message>
    <message>
        <source>Regime</source>
        <translation>الإطار التنظيمي</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>العميل</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Optional, for notices</source>
        <translation>اختياري، للإشعارات</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>الهاتف</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>المورّد</translation>
    </message>
    <message>
        <source>Asset</source>
        <translation>الأصل</translation>
    </message>
    <message>
        <source>Such as Delivery van</source>
        <translation>مثل: شاحنة توصيل</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>الفئة</translation>
    </message>
    <message>
        <source>Goods</source>
        <translation>بضائع</translation>
    </message>
    <message>
        <source>Vehicle</source>
        <translation>مركبة</translation>
    </message>
    <message>
        <source>Property</source>
        <translation>عقار</translation>
    </message>
    <message>
        <source>Late charge, % a year</source>
        <translation>غرامة التأخير، % سنويًا</translation>
    </message>
    <message>
        <source>The regime&apos;s own</source>
        <translation>حسب الإطار التنظيمي</translation>
    </message>
    <message>
        <source>Profit is earned</source>
        <translation>تحقق الربح</translation>
    </message>
    <message>
        <source>Cost %1 + profit %2 = price %3. After %4 down, the first instalment is %5 on %6, and the last %7 on %8.</source>
        <translation>التكلفة %1 + الربح %2 = الثمن %3. بعد دفع %4 مقدمًا، يكون القسط الأول %5 في %6، والأخير %7 في %8.</translation>
    </message>
</context>
<context>
    <name>diwan::ContractPanel</name>
    <message>
        <source>Next step</source>
        <translation>الخطوة التالية</translation>
    </message>
    <message>
        <source>Promised</source>
        <translation>موعود</translation>
    </message>
    <message>
        <source>Purchased</source>
        <translation>مشترى</translation>
    </message>
    <message>
        <source>Possessed</source>
        <translation>مقبوض</translation>
    </message>
    <message>
        <source>Sold</source>
        <translation>مبيع</translation>
    </message>
    <message>
        <source>More</source>
        <translation>المزيد</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Collect from a card…</source>
        <translation>التحصيل من بطاقة…</translation>
    </message>
    <message>
        <source>Stop collecting from the card…</source>
        <translation>إيقاف التحصيل من البطاقة…</translation>
    </message>
    <message>
        <source>Save the disclosure…</source>
        <translation>حفظ الإفصاح…</translation>
    </message>
    <message>
        <source>Save the letter of settlement…</source>
        <translation>حفظ خطاب المخالصة…</translation>
    </message>
    <message>
        <source>Open trace</source>
        <translation>فتح التتبّع</translation>
    </message>
    <message>
        <source>Before import</source>
        <translation>قبل الاستيراد</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>لم يحدث</translation>
    </message>
    <message>
        <source>To come</source>
        <translation>قادم</translation>
    </message>
    <message>
        <source>Collect from a card</source>
        <translation>التحصيل من بطاقة</translation>
    </message>
    <message>
        <source>Save card</source>
        <translation>حفظ البطاقة</translation>
    </message>
    <message>
        <source>Each instalment of %1 will be charged to this card when it falls due.</source>
        <translation>سيُخصم كل قسط من أقساط %1 من هذه البطاقة عند استحقاقه.</translation>
    </message>
    <message>
        <source>%1 is due already, and will be charged at the next collection.</source>
        <translation>حلّ استحقاق %1 بالفعل، وسيُخصم في التحصيل التالي.</translation>
    </message>
    <message>
        <source>The instalments of %1 will be collected by card.</source>
        <translation>ستُحصَّل أقساط %1 بالبطاقة.</translation>
    </message>
    <message>
        <source>Stop collecting</source>
        <translation>إيقاف التحصيل</translation>
    </message>
    <message>
        <source>The card of %1 will be forgotten.</source>
        <translation>ستُحذف بطاقة %1.</translation>
    </message>
    <message>
        <source>Nothing more is collected by card for %1.</source>
        <translation>لن يُحصَّل شيء آخر بالبطاقة عن %1.</translation>
    </message>
</context>
<context>
    <name>diwan::ContractsPage</name>
    <message>
        <source>Contracts</source>
        <translation>العقود</translation>
    </message>
    <message>
        <source>Murabaha, from promise to settlement</source>
        <translation>المرابحة، من الوعد إلى السداد</translation>
    </message>
    <message>
        <source>Parts of the contracts desk</source>
        <translation>أقسام صفحة العقود</translation>
    </message>
    <message>
        <source>Portfolio</source>
        <translation>المحفظة</translation>
    </message>
    <message>
        <source>Charity</source>
        <translation>الخيرات</translation>
    </message>
    <message>
        <source>Figures in</source>
        <translation>الأرقام بعملة</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>استيراد…</translation>
    </message>
    <message>
        <source>Quote…</source>
        <translation>عرض سعر…</translation>
    </message>
    <message>
        <source>New contract</source>
        <translation>عقد جديد</translation>
    </message>
    <message>
        <source>Collect</source>
        <translation>تحصيل</translation>
    </message>
    <message>
        <source>Charge saved cards</source>
        <translation>الخصم من البطاقات المحفوظة</translation>
    </message>
    <message>
        <source>Each saved card will be charged what its contract has due by today. Diwan also does this by itself while it is open.</source>
        <translation>سيُخصم من كل بطاقة محفوظة ما استحق على عقدها حتى اليوم. ويفعل ديوان ذلك تلقائيًا أيضًا ما دام مفتوحًا.</translation>
    </message>
    <message>
        <source>Charge now</source>
        <translation>خصم الآن</translation>
    </message>
    <message>
        <source>Nobody is due a reminder.</source>
        <translation>لم يحن تذكير أحد.</translation>
    </message>
    <message>
        <source>Customers reminded: %1.</source>
        <translation>العملاء الذين ذُكّروا: %1.</translation>
    </message>
    <message>
        <source>Charge saved cards now…</source>
        <translation>الخصم من البطاقات المحفوظة الآن…</translation>
    </message>
    <message>
        <source>Send reminders now</source>
        <translation>إرسال التذكيرات الآن</translation>
    </message>
    <message>
        <source>Import running contracts</source>
        <translation>استيراد عقود سارية</translation>
    </message>
    <message>
        <source>A row is one contract that was sold elsewhere, with its terms and what has been paid of its instalments.</source>
        <translation>كل صف عقد أُبرم بيعه في نظام آخر، بشروطه وما سُدد من أقساطه.</translation>
    </message>
    <message>
        <source>Paid up to</source>
        <translation>المسدَّد حتى</translation>
    </message>
    <message>
        <source>%1 active · %2 in arrears · %3 awaiting a step</source>
        <translation>النشطة: %1 · المتأخرة: %2 · تنتظر خطوة: %3</translation>
    </message>
</context>
<context>
    <name>diwan::ContractsTab</name>
    <message>
        <source>Number, customer or asset</source>
        <translation>الرقم أو العميل أو الأصل</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>All contracts</source>
        <translation>كل العقود</translation>
    </message>
    <message>
        <source>Awaiting a step</source>
        <translation>بانتظار خطوة</translation>
    </message>
    <message>
        <source>In arrears</source>
        <translation>عليه متأخرات</translation>
    </message>
    <message>
        <source>In hardship</source>
        <translation>في إعسار</translation>
    </message>
    <message>
        <source>Card stopped</source>
        <translation>البطاقة موقوفة</translation>
    </message>
    <message>
        <source>Credit, or owed back</source>
        <translation>رصيد دائن أو مطلوب ردّه</translation>
    </message>
    <message>
        <source>Contracts</source>
        <translation>العقود</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>الرقم</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>العميل</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>المتبقي</translation>
    </message>
    <message>
        <source>No contracts yet</source>
        <translation>لا عقود بعد</translation>
    </message>
    <message>
        <source>A contract begins with the customer&apos;s promise to buy.</source>
        <translation>يبدأ العقد بوعد العميل بالشراء.</translation>
    </message>
    <message>
        <source>New contract</source>
        <translation>عقد جديد</translation>
    </message>
</context>
<context>
    <name>diwan::DayField</name>
    <message>
        <source>%1, as YYYY-MM-DD: Gregorian or Hijri</source>
        <translation>%1، بالصيغة YYYY-MM-DD: ميلادي أو هجري</translation>
    </message>
</context>
<context>
    <name>diwan::DaysTab</name>
    <message>
        <source>Closing a day earns the contracts&apos; profit up to it, and locks nothing.</source>
        <translation>إقفال اليوم يثبت أرباح العقود حتى تاريخه، ولا يمنع القيد فيه.</translation>
    </message>
    <message>
        <source>Close the day…</source>
        <translation>إقفال اليوم…</translation>
    </message>
    <message>
        <source>Close the day</source>
        <translation>إقفال اليوم</translation>
    </message>
    <message>
        <source>Profit will be earned on every active contract up to this day, with any days that were missed. Entries can still be dated on it.</source>
        <translation>سيُثبت ربح كل عقد نشط حتى هذا اليوم، مع ما فات من أيام. ويظل القيد بتاريخه ممكنًا.</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>%1 is closed. There was no more profit to earn.</source>
        <translation>أُقفل يوم %1. لم يبق ربح لإثباته.</translation>
    </message>
    <message>
        <source>%1 is closed. Profit earned: %2.</source>
        <translation>أُقفل يوم %1. الربح المحقق: %2.</translation>
    </message>
    <message>
        <source>Closed days</source>
        <translation>الأيام المقفلة</translation>
    </message>
    <message>
        <source>Profit earned</source>
        <translation>الربح المحقق</translation>
    </message>
    <message>
        <source>Active contracts</source>
        <translation>العقود النشطة</translation>
    </message>
    <message>
        <source>In arrears</source>
        <translation>عليه متأخرات</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>المتبقي</translation>
    </message>
    <message>
        <source>Over 30 days late</source>
        <translation>تأخر فوق 30 يومًا</translation>
    </message>
    <message>
        <source>Over 90 days late</source>
        <translation>تأخر فوق 90 يومًا</translation>
    </message>
    <message>
        <source>No day has been closed</source>
        <translation>لم يُقفل أي يوم</translation>
    </message>
    <message>
        <source>Until one is, the contracts&apos; profit stays deferred.</source>
        <translation>تبقى أرباح العقود مؤجلة حتى يُقفل يوم.</translation>
    </message>
    <message>
        <source>Profit earned, by contract</source>
        <translation>الربح المحقق، حسب العقد</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>العقد</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>العميل</translation>
    </message>
    <message>
        <source>Earned</source>
        <translation>المحقق</translation>
    </message>
</context>
<context>
    <name>diwan::DeskWords</name>
    <message>
        <source>Reverse %1</source>
        <translation>عكس %1</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>عكس</translation>
    </message>
    <message>
        <source>%1. The entry stays in the book, and an opposite one is added.</source>
        <translation>%1. يبقى القيد في الدفتر، ويُضاف قيد معاكس له.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Kept in the book for good</source>
        <translation>يُحفظ في الدفتر دائمًا</translation>
    </message>
    <message>
        <source>The entry was reversed.</source>
        <translation>عُكس القيد.</translation>
    </message>
    <message>
        <source>Your role does not allow this.</source>
        <translation>دورك لا يسمح بهذا.</translation>
    </message>
    <message>
        <source>Anonymous</source>
        <translation>فاعل خير</translation>
    </message>
    <message numerus="yes">
        <source>%Ln gifts</source>
        <translation>
            <numerusform>لا تبرعات</numerusform>
            <numerusform>تبرع واحد</numerusform>
            <numerusform>تبرعان</numerusform>
            <numerusform>%Ln تبرعات</numerusform>
            <numerusform>%Ln تبرعًا</numerusform>
            <numerusform>%Ln تبرع</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 · +%n currencies</source>
        <translation>
            <numerusform>%1 · +%n عملة</numerusform>
            <numerusform>%1 · وعملة أخرى</numerusform>
            <numerusform>%1 · وعملتان أخريان</numerusform>
            <numerusform>%1 · +%n عملات</numerusform>
            <numerusform>%1 · +%n عملة</numerusform>
            <numerusform>%1 · +%n عملة</numerusform>
        </translation>
    </message>
    <message>
        <source>No change</source>
        <translation>لا تغيير</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>لا نتائج مطابقة</translation>
    </message>
    <message>
        <source>Clear the search, or widen the filters.</source>
        <translation>امسح البحث، أو وسّع التصفية.</translation>
    </message>
    <message>
        <source>The gateway has answered for every payment.</source>
        <translation>أجابت البوابة عن كل الدفعات.</translation>
    </message>
    <message>
        <source>The gateway has not answered yet. Diwan will ask again by itself.</source>
        <translation>لم تُجب البوابة بعد. سيعيد ديوان السؤال تلقائيًا.</translation>
    </message>
    <message>
        <source>Write in</source>
        <translation>لغة المراسلة</translation>
    </message>
    <message>
        <source>The usual language</source>
        <translation>اللغة المعتادة</translation>
    </message>
    <message>
        <source>Saved card</source>
        <translation>البطاقة المحفوظة</translation>
    </message>
    <message>
        <source>cus_…/pm_…</source>
        <translation>cus_…/pm_…</translation>
    </message>
    <message>
        <source>Stripe&apos;s ids of the customer and the payment method. Never a card&apos;s number.</source>
        <translation>معرّفا العميل ووسيلة الدفع لدى Stripe. لا تُدخل رقم بطاقة أبدًا.</translation>
    </message>
    <message>
        <source>Test card</source>
        <translation>بطاقة اختبار</translation>
    </message>
    <message>
        <source>One that is accepted</source>
        <translation>بطاقة تُقبل</translation>
    </message>
    <message>
        <source>One that is declined</source>
        <translation>بطاقة تُرفض</translation>
    </message>
    <message>
        <source>One whose first answer is lost</source>
        <translation>بطاقة يضيع أول رد عليها</translation>
    </message>
</context>
<context>
    <name>diwan::DesksPanel</name>
    <message>
        <source>Who has %1 open. Each reports every two seconds.</source>
        <translation>المحطات التي تفتح %1. ترسل كل منها حالتها كل ثانيتين.</translation>
    </message>
    <message>
        <source>%1 (this desk)</source>
        <translation>%1 (هذه المحطة)</translation>
    </message>
    <message>
        <source>Desks</source>
        <translation>المحطات</translation>
    </message>
    <message>
        <source>Computer</source>
        <translation>الحاسوب</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>المشغّل</translation>
    </message>
    <message>
        <source>Since</source>
        <translation>منذ</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>السلامة</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>المهام</translation>
    </message>
    <message>
        <source>Looking for desks</source>
        <translation>جارٍ البحث عن المحطات</translation>
    </message>
    <message>
        <source>They are listed once the server answers.</source>
        <translation>تظهر حين يستجيب الخادم.</translation>
    </message>
    <message>
        <source>The executors of the chosen desk</source>
        <translation>منفّذات المحطة المختارة</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>المنفّذ</translation>
    </message>
    <message>
        <source>Pool size</source>
        <translation>حجم المجمّع</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>نشط</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>في الطابور</translation>
    </message>
    <message>
        <source>No desk is chosen</source>
        <translation>لم تُختر محطة</translation>
    </message>
    <message>
        <source>Choose one above to see its executors.</source>
        <translation>اختر محطة أعلاه لعرض منفّذاتها.</translation>
    </message>
    <message>
        <source>%1, process %2: Diwan %3, on the server as %4</source>
        <translation>%1، العملية %2: ديوان %3، على الخادم باسم %4</translation>
    </message>
</context>
<context>
    <name>diwan::DonationForm</name>
    <message>
        <source>New donation</source>
        <translation>تبرع جديد</translation>
    </message>
    <message>
        <source>Take a payment</source>
        <translation>استلام دفعة</translation>
    </message>
    <message>
        <source>Take donation</source>
        <translation>استلام التبرع</translation>
    </message>
    <message>
        <source>Take payment</source>
        <translation>استلام دفعة</translation>
    </message>
    <message>
        <source>A name, or Anonymous</source>
        <translation>اسم، أو فاعل خير</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>المالك</translation>
    </message>
    <message>
        <source>Optional: the id or account whose zakat it pays</source>
        <translation>اختياري: المعرّف أو الحساب الذي تُدفع زكاته</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>طريقة الدفع</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Optional, for the receipt</source>
        <translation>اختياري، للإيصال</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>الهاتف</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 was recorded. Its receipt is %2.</source>
        <translation>سُجل %1. رقم إيصاله %2.</translation>
    </message>
    <message>
        <source>Receipt…</source>
        <translation>الإيصال…</translation>
    </message>
    <message>
        <source>%1 in cash will be recorded in the %2 fund.</source>
        <translation>سيُسجل %1 نقدًا في صندوق %2.</translation>
    </message>
    <message>
        <source>A transfer of %1 will be recorded in the %2 fund.</source>
        <translation>سيُسجل تحويل بمبلغ %1 في صندوق %2.</translation>
    </message>
    <message>
        <source>The card will be charged %1 for the %2 fund.</source>
        <translation>سيُخصم من البطاقة %1 لصندوق %2.</translation>
    </message>
    <message>
        <source>A cheque for %1 will be recorded in the %2 fund.</source>
        <translation>سيُسجل شيك بمبلغ %1 في صندوق %2.</translation>
    </message>
</context>
<context>
    <name>diwan::DonationTables</name>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>الإيصال</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>المتبرع</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>طريقة الدفع</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Refunded</source>
        <translation>مسترَد</translation>
    </message>
    <message>
        <source>Delivery</source>
        <translation>التسليم</translation>
    </message>
    <message>
        <source>%1, %2 refunded</source>
        <translation>%1، استُرد %2</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>الوقت</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>الرسالة</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>المستلم</translation>
    </message>
    <message>
        <source>By</source>
        <translation>الوسيلة</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>العنوان</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>قيد الإرسال</translation>
    </message>
    <message>
        <source>Sent</source>
        <translation>أُرسلت</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>فشل</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>غير معروف</translation>
    </message>
    <message>
        <source>No consent</source>
        <translation>بلا موافقة</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>استُبدلت</translation>
    </message>
    <message>
        <source>Not set up</source>
        <translation>غير مهيأ</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>SMS</source>
        <translation>رسالة نصية</translation>
    </message>
</context>
<context>
    <name>diwan::DonationsPage</name>
    <message>
        <source>Donations</source>
        <translation>التبرعات</translation>
    </message>
    <message>
        <source>Every gift, with its donor, fund and receipt</source>
        <translation>كل تبرع، مع متبرعه وصندوقه وإيصاله</translation>
    </message>
    <message>
        <source>Parts of the donation desk</source>
        <translation>أقسام صفحة التبرعات</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>استيراد…</translation>
    </message>
    <message>
        <source>Batch…</source>
        <translation>حافظة…</translation>
    </message>
    <message>
        <source>New donation</source>
        <translation>تبرع جديد</translation>
    </message>
    <message>
        <source>Gifts</source>
        <translation>التبرعات</translation>
    </message>
    <message>
        <source>Donors</source>
        <translation>المتبرعون</translation>
    </message>
    <message>
        <source>Funds</source>
        <translation>الصناديق</translation>
    </message>
    <message>
        <source>Recurring</source>
        <translation>الدورية</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>الرسائل</translation>
    </message>
    <message>
        <source>Card payments</source>
        <translation>دفعات البطاقات</translation>
    </message>
    <message>
        <source>Reconcile</source>
        <translation>التسوية</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>البنك</translation>
    </message>
</context>
<context>
    <name>diwan::DonorCompleter</name>
    <message>
        <source>Donors with such a name</source>
        <translation>متبرعون باسم مشابه</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>المتبرع</translation>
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
        <translation>تعديل المتبرع</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>May be sent e-mail</source>
        <translation>يقبل البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>الهاتف</translation>
    </message>
    <message>
        <source>May be sent SMS</source>
        <translation>يقبل الرسائل النصية</translation>
    </message>
    <message>
        <source>The details of %1 were saved.</source>
        <translation>حُفظت بيانات %1.</translation>
    </message>
</context>
<context>
    <name>diwan::DonorsTab</name>
    <message>
        <source>Name, e-mail or phone</source>
        <translation>الاسم أو البريد أو الهاتف</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>تعديل…</translation>
    </message>
    <message>
        <source>Statement…</source>
        <translation>كشف…</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>محو…</translation>
    </message>
    <message>
        <source>Likely duplicates…</source>
        <translation>تكرارات محتملة…</translation>
    </message>
    <message>
        <source>Statements for all…</source>
        <translation>كشوف للجميع…</translation>
    </message>
    <message>
        <source>Donors</source>
        <translation>المتبرعون</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>المتبرع</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Gifts</source>
        <translation>التبرعات</translation>
    </message>
    <message>
        <source>This donor&apos;s gifts</source>
        <translation>تبرعات هذا المتبرع</translation>
    </message>
    <message>
        <source>No gifts yet</source>
        <translation>لا تبرعات بعد</translation>
    </message>
    <message>
        <source>No donors yet</source>
        <translation>لا متبرعين بعد</translation>
    </message>
    <message>
        <source>Each is listed here after their first gift.</source>
        <translation>يظهر كل متبرع هنا بعد أول تبرع له.</translation>
    </message>
    <message>
        <source>Erase %1</source>
        <translation>محو %1</translation>
    </message>
    <message>
        <source>Their name, e-mail address and phone number leave the book for good, and nothing more is sent to them. Their gifts stay, as an anonymous donor&apos;s. Earlier backups and exports still hold the details.</source>
        <translation>يُمحى اسمه وبريده الإلكتروني ورقم هاتفه من الدفتر نهائيًا، ولا يُرسل إليه شيء بعد ذلك. تبقى تبرعاته باسم فاعل خير. وتظل بياناته في النسخ الاحتياطية والملفات المصدَّرة سابقًا.</translation>
    </message>
    <message>
        <source>Erase for good</source>
        <translation>محو نهائي</translation>
    </message>
    <message>
        <source>%1 (send nothing)</source>
        <translation>%1 (لا يُراسَل)</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>الهاتف</translation>
    </message>
    <message>
        <source>Given</source>
        <translation>ما تبرع به</translation>
    </message>
    <message>
        <source>Last gift</source>
        <translation>آخر تبرع</translation>
    </message>
</context>
<context>
    <name>diwan::DrillBar</name>
    <message>
        <source>%1 Watch: %2</source>
        <translation>%1 راقب: %2</translation>
    </message>
    <message>
        <source>The drill “%1” passed.</source>
        <translation>نجح التمرين «%1».</translation>
    </message>
    <message>
        <source>The drill “%1” failed.</source>
        <translation>فشل التمرين «%1».</translation>
    </message>
    <message>
        <source>The drill “%1” ended early.</source>
        <translation>انتهى التمرين «%1» مبكرًا.</translation>
    </message>
    <message>
        <source>%1, step %2 of %3.</source>
        <translation>%1، الخطوة %2 من %3.</translation>
    </message>
    <message>
        <source>Show the alert</source>
        <translation>عرض التنبيه</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>إيقاف</translation>
    </message>
</context>
<context>
    <name>diwan::DrillsPanel</name>
    <message>
        <source>Each drill makes real trouble in this demo for up to a minute, waits for its alert to come and go, and then checks the books. The demo&apos;s own traffic rests meanwhile.</source>
        <translation>يُحدث كل تمرين خللًا حقيقيًا في هذا العرض التجريبي مدة أقصاها دقيقة، وينتظر ظهور تنبيهه وزواله، ثم يفحص الدفاتر. ويتوقف نشاط العرض في أثناء ذلك.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>بدء</translation>
    </message>
    <message>
        <source>Start the drill “%1”</source>
        <translation>بدء التمرين «%1»</translation>
    </message>
    <message>
        <source>Watch: %1</source>
        <translation>راقب: %1</translation>
    </message>
    <message>
        <source>Passed at %1; the books check</source>
        <translation>نجح في %1؛ والدفاتر سليمة</translation>
    </message>
    <message>
        <source>Failed at %1</source>
        <translation>فشل في %1</translation>
    </message>
    <message>
        <source>Stopped at %1</source>
        <translation>أُوقف في %1</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>جارٍ</translation>
    </message>
</context>
<context>
    <name>diwan::DroppedFile</name>
    <message>
        <source>Donations</source>
        <translation>التبرعات</translation>
    </message>
    <message>
        <source>A bank&apos;s statement</source>
        <translation>كشف بنكي</translation>
    </message>
    <message>
        <source>Balances of accounts, for zakat</source>
        <translation>أرصدة حسابات، للزكاة</translation>
    </message>
    <message>
        <source>Prices of gold or silver</source>
        <translation>أسعار ذهب أو فضة</translation>
    </message>
    <message>
        <source>Running contracts</source>
        <translation>عقود سارية</translation>
    </message>
    <message>
        <source>Import a file</source>
        <translation>استيراد ملف</translation>
    </message>
    <message>
        <source>Preview…</source>
        <translation>معاينة…</translation>
    </message>
    <message>
        <source>The headers of %1 could be those of more than one kind of file.</source>
        <translation>عناوين أعمدة %1 تحتمل أكثر من نوع من الملفات.</translation>
    </message>
    <message>
        <source>It holds</source>
        <translation>محتواه</translation>
    </message>
</context>
<context>
    <name>diwan::DuesTab</name>
    <message>
        <source>Holder or id</source>
        <translation>المالك أو المعرّف</translation>
    </message>
    <message>
        <source>Holders shown</source>
        <translation>المُلّاك المعروضون</translation>
    </message>
    <message>
        <source>All holders</source>
        <translation>كل المُلّاك</translation>
    </message>
    <message>
        <source>Yet to pay</source>
        <translation>لم يسددوا بعد</translation>
    </message>
    <message>
        <source>Statement…</source>
        <translation>كشف…</translation>
    </message>
    <message>
        <source>Assign a receipt…</source>
        <translation>تخصيص إيصال…</translation>
    </message>
    <message>
        <source>Take payment…</source>
        <translation>استلام دفعة…</translation>
    </message>
    <message>
        <source>In advance</source>
        <translation>معجَّل</translation>
    </message>
    <message>
        <source>%1 counts towards later years.</source>
        <translation>يُحتسب %1 عن أحوال قادمة.</translation>
    </message>
    <message>
        <source>Settled</source>
        <translation>مسدَّد</translation>
    </message>
    <message>
        <source>Unpaid</source>
        <translation>غير مسدَّد</translation>
    </message>
    <message>
        <source>Part paid</source>
        <translation>مسدَّد جزئيًا</translation>
    </message>
    <message>
        <source>What holders owe</source>
        <translation>ما على المُلّاك</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>المالك</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>المعرّف</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>المستحق</translation>
    </message>
    <message>
        <source>Paid</source>
        <translation>المدفوع</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>المتبقي</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Nobody owes zakat yet</source>
        <translation>لا زكاة مستحقة على أحد بعد</translation>
    </message>
    <message>
        <source>A holder owes once a run has been approved.</source>
        <translation>تُستحق الزكاة على المالك بعد اعتماد الدورة.</translation>
    </message>
    <message>
        <source>Review the runs</source>
        <translation>مراجعة الدورات</translation>
    </message>
    <message>
        <source>Assign a receipt</source>
        <translation>تخصيص إيصال</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>تخصيص</translation>
    </message>
    <message>
        <source>A gift that is already in the zakat fund will count as a payment by %1.</source>
        <translation>سيُحتسب تبرع موجود في صندوق الزكاة دفعةً من %1.</translation>
    </message>
    <message>
        <source>Receipt</source>
        <translation>الإيصال</translation>
    </message>
    <message>
        <source>Such as 2026-000123</source>
        <translation>مثل 2026-000123</translation>
    </message>
    <message>
        <source>Release it instead, so that it pays for nobody</source>
        <translation>إلغاء تخصيصه بدلًا من ذلك، فلا يُحتسب لأحد</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>إلغاء التخصيص</translation>
    </message>
    <message>
        <source>%1 no longer pays anyone&apos;s zakat.</source>
        <translation>لم يعد %1 محتسبًا من زكاة أحد.</translation>
    </message>
    <message>
        <source>%1 now counts as paid by %2.</source>
        <translation>يُحتسب %1 الآن مدفوعًا من %2.</translation>
    </message>
</context>
<context>
    <name>diwan::DumpPanel</name>
    <message>
        <source>Filter by task, thread or line</source>
        <translation>تصفية بالإجراء أو الخيط أو السطر</translation>
    </message>
    <message>
        <source>State</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Any state</source>
        <translation>أي حالة</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>المنفّذ</translation>
    </message>
    <message>
        <source>Any executor</source>
        <translation>أي منفّذ</translation>
    </message>
    <message>
        <source>Dump to compare with</source>
        <translation>لقطة المقارنة</translation>
    </message>
    <message>
        <source>Compared with %1</source>
        <translation>مقارنة مع %1</translation>
    </message>
    <message>
        <source>No other dump to compare with</source>
        <translation>لا لقطة أخرى للمقارنة</translation>
    </message>
    <message>
        <source>Compare with…</source>
        <translation>مقارنة مع…</translation>
    </message>
</context>
<context>
    <name>diwan::DumpTables</name>
    <message>
        <source>Group like stacks</source>
        <translation>جمع المكدسات المتماثلة</translation>
    </message>
    <message>
        <source>Fold library calls</source>
        <translation>طي استدعاءات المكتبات</translation>
    </message>
    <message>
        <source>Parts of the dump</source>
        <translation>أقسام اللقطة</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>المكدس</translation>
    </message>
    <message>
        <source>Stack of the chosen row</source>
        <translation>مكدس الصف المختار</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 و%2 غيره</translation>
    </message>
    <message>
        <source>Several</source>
        <translation>متعدد</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>الخيوط</translation>
    </message>
    <message>
        <source>Thread</source>
        <translation>الخيط</translation>
    </message>
    <message>
        <source>State</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>المنفّذ</translation>
    </message>
    <message>
        <source>Current task</source>
        <translation>الإجراء الحالي</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>الإجراءات</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>الإجراء</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>قيد التنفيذ</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>في الطابور</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>في الانتظار</translation>
    </message>
    <message>
        <source>Started by</source>
        <translation>بدأه</translation>
    </message>
    <message>
        <source>Waiting tasks</source>
        <translation>الإجراءات المنتظرة</translation>
    </message>
    <message>
        <source>Named</source>
        <translation>الأسماء</translation>
    </message>
    <message>
        <source>Waiting at</source>
        <translation>موضع الانتظار</translation>
    </message>
    <message>
        <source>Oldest</source>
        <translation>الأقدم</translation>
    </message>
    <message>
        <source>Queued tasks</source>
        <translation>إجراءات الطابور</translation>
    </message>
    <message>
        <source>Nothing here matches</source>
        <translation>لا شيء مطابق هنا</translation>
    </message>
    <message>
        <source>Try another tab, or clear the filters.</source>
        <translation>جرّب تبويبًا آخر، أو امسح التصفية.</translation>
    </message>
    <message>
        <source>Nothing here stood still</source>
        <translation>لم يتوقف شيء هنا</translation>
    </message>
    <message>
        <source>What has moved on is left out.</source>
        <translation>ما تقدّم في عمله مستبعد.</translation>
    </message>
    <message>
        <source>Threads (%1)</source>
        <translation>الخيوط (%1)</translation>
    </message>
    <message>
        <source>No thread has started</source>
        <translation>لم يبدأ أي خيط</translation>
    </message>
    <message>
        <source>An executor starts its threads when work first arrives.</source>
        <translation>يبدأ المنفّذ خيوطه عند وصول أول عمل.</translation>
    </message>
    <message>
        <source>Tasks (%1)</source>
        <translation>الإجراءات (%1)</translation>
    </message>
    <message>
        <source>There was no task</source>
        <translation>لم يكن هناك إجراء</translation>
    </message>
    <message>
        <source>Each piece of work is listed here, with where its time went.</source>
        <translation>يظهر هنا كل عمل، مع ما صُرف فيه وقته.</translation>
    </message>
    <message>
        <source>Waiting (%1)</source>
        <translation>في الانتظار (%1)</translation>
    </message>
    <message>
        <source>No task was waiting</source>
        <translation>لم يكن أي إجراء ينتظر</translation>
    </message>
    <message>
        <source>Tasks that wait for a timer, a reply or the book are listed here.</source>
        <translation>تظهر هنا الإجراءات التي تنتظر مؤقّتًا أو ردًا أو الدفتر.</translation>
    </message>
    <message>
        <source>Queued (%1)</source>
        <translation>في الطابور (%1)</translation>
    </message>
    <message>
        <source>No task was queued</source>
        <translation>لم يكن في الطابور إجراء</translation>
    </message>
    <message>
        <source>Tasks that are in line for a thread are listed here.</source>
        <translation>تظهر هنا الإجراءات التي تنتظر دورها على خيط.</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>التفاصيل</translation>
    </message>
    <message>
        <source>Where it crashed</source>
        <translation>موضع الانهيار</translation>
    </message>
    <message>
        <source>Where the oldest waits</source>
        <translation>موضع انتظار الأقدم</translation>
    </message>
</context>
<context>
    <name>diwan::DumpVerdict</name>
    <message>
        <source>All that was recorded before it is in the book, and unfinished payments are picked up again. Save this for whoever supports Diwan.</source>
        <translation>كل ما سُجل قبله موجود في الدفتر، والدفعات غير المكتملة تُستأنف. احفظ هذا لمسؤول دعم ديوان.</translation>
    </message>
    <message>
        <source>Threads that did not answer: %1.</source>
        <translation>الخيوط التي لم تستجب: %1.</translation>
    </message>
    <message>
        <source>%1 had held its thread for %2.</source>
        <translation>شغل %1 خيطه مدة %2.</translation>
    </message>
    <message>
        <source>Work had been in line for %1 for %2.</source>
        <translation>بقي عمل في طابور %1 مدة %2.</translation>
    </message>
    <message>
        <source>If a new dump shows the same, save it for whoever supports Diwan.</source>
        <translation>إن أظهرت لقطة جديدة الشيء نفسه، فاحفظها لمسؤول دعم ديوان.</translation>
    </message>
    <message>
        <source>Tasks running: %1, waiting for an answer: %2, queued: %3.</source>
        <translation>الإجراءات الجارية: %1، المنتظرة ردًا: %2، في الطابور: %3.</translation>
    </message>
    <message>
        <source>Every thread answered. %1</source>
        <translation>استجابت كل الخيوط. %1</translation>
    </message>
    <message>
        <source>This system gives no stacks. %1</source>
        <translation>لا يتيح هذا النظام المكدسات. %1</translation>
    </message>
    <message>
        <source>From %1 to %2 (%3)</source>
        <translation>من %1 إلى %2 (%3)</translation>
    </message>
    <message>
        <source>Tasks that went on waiting: %1. That is normal for one that waits for its next time to run.</source>
        <translation>الإجراءات التي ظلت تنتظر: %1. وهذا طبيعي لإجراء ينتظر موعد تشغيله التالي.</translation>
    </message>
    <message>
        <source>%1, every thread and queue moved on.
%2</source>
        <translation>%1، تقدمت كل الخيوط والطوابير.
%2</translation>
    </message>
    <message>
        <source>%1, some work did not move. Threads held: %2. Tasks left in line: %3.
%4</source>
        <translation>%1، لم يتقدم بعض العمل. الخيوط المحتجزة: %2. الإجراءات الباقية في الطابور: %3.
%4</translation>
    </message>
</context>
<context>
    <name>diwan::DuplicatesDialog</name>
    <message>
        <source>Likely duplicates</source>
        <translation>تكرارات محتملة</translation>
    </message>
    <message>
        <source>Merge…</source>
        <translation>دمج…</translation>
    </message>
    <message>
        <source>They are two people</source>
        <translation>هما شخصان</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>الهاتف</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Pairs of donors</source>
        <translation>أزواج المتبرعين</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>الأقدم</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>الأحدث</translation>
    </message>
    <message>
        <source>Alike in</source>
        <translation>وجه الشبه</translation>
    </message>
    <message>
        <source>No likely duplicates</source>
        <translation>لا تكرارات محتملة</translation>
    </message>
    <message>
        <source>No two donors share an e-mail address, a phone number or a name.</source>
        <translation>لا يشترك متبرعان في بريد إلكتروني أو رقم هاتف أو اسم.</translation>
    </message>
    <message>
        <source>Merge two donors</source>
        <translation>دمج متبرعَين</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>دمج</translation>
    </message>
    <message>
        <source>The one that you keep takes the other&apos;s gifts, any detail that it lacks, and the stricter of the two consents. This cannot be undone.</source>
        <translation>من تُبقيه يأخذ تبرعات الآخر، وما ينقصه من بيانات، والأشد تقييدًا من الموافقتين. لا يمكن التراجع عن ذلك.</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>الإبقاء على</translation>
    </message>
    <message>
        <source>They are now one donor: %1.</source>
        <translation>صارا متبرعًا واحدًا: %1.</translation>
    </message>
    <message>
        <source>They will not be suggested again.</source>
        <translation>لن يُقترحا مرة أخرى.</translation>
    </message>
</context>
<context>
    <name>diwan::EntryForm</name>
    <message>
        <source>New entry</source>
        <translation>قيد جديد</translation>
    </message>
    <message>
        <source>Post</source>
        <translation>ترحيل</translation>
    </message>
    <message>
        <source>Add a line</source>
        <translation>إضافة سطر</translation>
    </message>
    <message>
        <source>For what no record posts: capital, costs, and money moved between cash, bank and card.</source>
        <translation>لما لا يرحّله أي سجل: رأس المال والتكاليف ونقل الأموال بين النقد والبنك والبطاقات.</translation>
    </message>
    <message>
        <source>Memo</source>
        <translation>البيان</translation>
    </message>
    <message>
        <source>Kept in the book for good</source>
        <translation>يُحفظ في الدفتر دائمًا</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Whose money</source>
        <translation>جهة المال</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>مدين</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>دائن</translation>
    </message>
    <message>
        <source>Entry %1 was posted.</source>
        <translation>رُحّل القيد %1.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>عرض</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>اختيار…</translation>
    </message>
    <message>
        <source>Account of line %1</source>
        <translation>حساب السطر %1</translation>
    </message>
    <message>
        <source>Fund of line %1</source>
        <translation>صندوق السطر %1</translation>
    </message>
    <message>
        <source>The institution</source>
        <translation>المؤسسة</translation>
    </message>
    <message>
        <source>Debit of line %1</source>
        <translation>مدين السطر %1</translation>
    </message>
    <message>
        <source>Credit of line %1</source>
        <translation>دائن السطر %1</translation>
    </message>
    <message>
        <source>The debits must equal the credits. A blank line is left out.</source>
        <translation>يجب أن يتساوى المدين والدائن. ويُهمل السطر الفارغ.</translation>
    </message>
    <message>
        <source>Debits and credits of %1 will be posted.</source>
        <translation>سيُرحَّل مدين ودائن بمبلغ %1.</translation>
    </message>
    <message>
        <source>Still to credit: %1.</source>
        <translation>الباقي للجانب الدائن: %1.</translation>
    </message>
    <message>
        <source>Still to debit: %1.</source>
        <translation>الباقي للجانب المدين: %1.</translation>
    </message>
    <message>
        <source>Choose an account.</source>
        <translation>اختر حسابًا.</translation>
    </message>
</context>
<context>
    <name>diwan::EntryPanel</name>
    <message>
        <source>Open record</source>
        <translation>فتح السجل</translation>
    </message>
    <message>
        <source>Audit entry</source>
        <translation>بند التدقيق</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>التتبّع</translation>
    </message>
    <message>
        <source>Reverse…</source>
        <translation>عكس…</translation>
    </message>
    <message>
        <source>Lines of the entry</source>
        <translation>أسطر القيد</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>مدين</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>دائن</translation>
    </message>
    <message>
        <source>No entry is selected</source>
        <translation>لم يُحدد قيد</translation>
    </message>
    <message>
        <source>Its lines and its record are shown here.</source>
        <translation>تظهر هنا أسطره وسجله.</translation>
    </message>
    <message>
        <source>Entry %1 · %2</source>
        <translation>القيد %1 · %2</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>معكوس</translation>
    </message>
    <message>
        <source>By entry %1</source>
        <translation>بالقيد %1</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>سُجل</translation>
    </message>
    <message>
        <source>No audit entry vouches for it. Check the book.</source>
        <translation>لا يوثّقه أي بند تدقيق. افحص الدفتر.</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 بواسطة %2</translation>
    </message>
</context>
<context>
    <name>diwan::EventForm</name>
    <message>
        <source>%1: %2, for %3</source>
        <translation>%1: %2، للعميل %3</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Kept in the book for good</source>
        <translation>يُحفظ في الدفتر دائمًا</translation>
    </message>
    <message>
        <source>The asset fetched, %1</source>
        <translation>حصيلة الأصل، %1</translation>
    </message>
    <message>
        <source>Resold, or returned to the supplier</source>
        <translation>بإعادة بيعه أو ردّه إلى المورّد</translation>
    </message>
    <message>
        <source>Amount, %1</source>
        <translation>المبلغ، %1</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>كامل المبلغ</translation>
    </message>
    <message>
        <source>Down payment by</source>
        <translation>طريقة دفع المقدم</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>طريقة الدفع</translation>
    </message>
    <message>
        <source>Back to the card</source>
        <translation>ردّ إلى البطاقة</translation>
    </message>
    <message>
        <source>On account with the supplier</source>
        <translation>على الحساب لدى المورّد</translation>
    </message>
    <message>
        <source>Rebate, %1</source>
        <translation>الحسم، %1</translation>
    </message>
    <message>
        <source>What the regime gives</source>
        <translation>ما يمنحه الإطار التنظيمي</translation>
    </message>
    <message>
        <source>%1. Unearned today: %2</source>
        <translation>%1. غير المحقق اليوم: %2</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>الأشهر</translation>
    </message>
    <message>
        <source>Such as 12</source>
        <translation>مثل 12</translation>
    </message>
    <message>
        <source>First due</source>
        <translation>أول استحقاق</translation>
    </message>
    <message>
        <source>The card&apos;s bank has taken the money back already</source>
        <translation>سبق أن استرجع بنك البطاقة المبلغ</translation>
    </message>
    <message>
        <source>On %1 it would take %2, after a rebate of %3. A day to come can be quoted, but not yet booked.</source>
        <translation>في %1 يلزم %2، بعد حسم قدره %3. يمكن حساب المبلغ ليوم قادم، لكن لا يمكن قيده بعد.</translation>
    </message>
    <message>
        <source>Letter…</source>
        <translation>الخطاب…</translation>
    </message>
</context>
<context>
    <name>diwan::EventWords</name>
    <message>
        <source>Record promise</source>
        <translation>تسجيل الوعد</translation>
    </message>
    <message>
        <source>Take deposit</source>
        <translation>استلام هامش الجدية</translation>
    </message>
    <message>
        <source>Record purchase</source>
        <translation>تسجيل الشراء</translation>
    </message>
    <message>
        <source>Pay supplier</source>
        <translation>الدفع للمورّد</translation>
    </message>
    <message>
        <source>Record possession</source>
        <translation>تسجيل القبض</translation>
    </message>
    <message>
        <source>Conclude sale</source>
        <translation>إبرام البيع</translation>
    </message>
    <message>
        <source>Cancel contract</source>
        <translation>إلغاء العقد</translation>
    </message>
    <message>
        <source>Record broken promise</source>
        <translation>تسجيل النكول عن الوعد</translation>
    </message>
    <message>
        <source>Import contracts</source>
        <translation>استيراد العقود</translation>
    </message>
    <message>
        <source>Take payment</source>
        <translation>استلام دفعة</translation>
    </message>
    <message>
        <source>Take late charge</source>
        <translation>استلام غرامة التأخير</translation>
    </message>
    <message>
        <source>Settle</source>
        <translation>سداد كامل</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>عكس</translation>
    </message>
    <message>
        <source>Refund credit</source>
        <translation>ردّ الرصيد الدائن</translation>
    </message>
    <message>
        <source>Pass on supplier discount</source>
        <translation>تمرير خصم المورّد</translation>
    </message>
    <message>
        <source>Waive</source>
        <translation>إسقاط</translation>
    </message>
    <message>
        <source>Waive late charge</source>
        <translation>إسقاط غرامة التأخير</translation>
    </message>
    <message>
        <source>Record hardship</source>
        <translation>تسجيل إعسار</translation>
    </message>
    <message>
        <source>End hardship</source>
        <translation>إنهاء الإعسار</translation>
    </message>
    <message>
        <source>Reschedule</source>
        <translation>إعادة جدولة</translation>
    </message>
    <message>
        <source>Write off</source>
        <translation>شطب</translation>
    </message>
    <message>
        <source>In hardship</source>
        <translation>في إعسار</translation>
    </message>
    <message numerus="yes">
        <source>%Ln days late</source>
        <translation>
            <numerusform>غير متأخر</numerusform>
            <numerusform>متأخر يومًا</numerusform>
            <numerusform>متأخر يومين</numerusform>
            <numerusform>متأخر %Ln أيام</numerusform>
            <numerusform>متأخر %Ln يومًا</numerusform>
            <numerusform>متأخر %Ln يوم</numerusform>
        </translation>
    </message>
    <message>
        <source>The card will be charged %1.</source>
        <translation>سيُخصم من البطاقة %1.</translation>
    </message>
    <message>
        <source>A payment of %1 will be recorded.</source>
        <translation>ستُسجل دفعة بمبلغ %1.</translation>
    </message>
    <message>
        <source>%1 will be owed to %2.</source>
        <translation>سيصبح %1 مستحقًا للمورّد %2.</translation>
    </message>
    <message>
        <source>A payment of %1 to %2 will be recorded.</source>
        <translation>ستُسجل دفعة بمبلغ %1 إلى %2.</translation>
    </message>
    <message>
        <source>Payments of %1, to %2 and for the direct costs, will be recorded.</source>
        <translation>ستُسجل دفعات بمبلغ %1، إلى %2 وعن التكاليف المباشرة.</translation>
    </message>
    <message>
        <source>The contract will end, with no sale.</source>
        <translation>سينتهي العقد دون بيع.</translation>
    </message>
    <message>
        <source>The loss on the asset is %1, of which the deposit bears %2.</source>
        <translation>الخسارة في الأصل %1، يتحمل هامش الجدية منها %2.</translation>
    </message>
    <message>
        <source>It stays the customer&apos;s, and counts towards the price at the sale.</source>
        <translation>يبقى ملكًا للعميل، ويُحتسب من الثمن عند البيع.</translation>
    </message>
    <message>
        <source>The institution now holds the asset, and bears its risk until the sale. No money moves.</source>
        <translation>الأصل الآن في حيازة المؤسسة وضمانها حتى البيع. لا تتحرك أي أموال.</translation>
    </message>
    <message>
        <source>The asset will be sold for %1, which can never rise.</source>
        <translation>سيُباع الأصل بثمن %1، ولا يمكن أن يزيد أبدًا.</translation>
    </message>
    <message>
        <source>Outstanding %1, less a rebate of %2, plus charges of %3.</source>
        <translation>المتبقي %1، ناقصًا حسمًا قدره %2، وزائدًا غرامات قدرها %3.</translation>
    </message>
    <message>
        <source>%1 will go back to the card.</source>
        <translation>سيُرد %1 إلى البطاقة.</translation>
    </message>
    <message>
        <source>The entry of %1 stays in the book, and is undone.</source>
        <translation>يبقى قيد %1 في الدفتر، ويُلغى أثره.</translation>
    </message>
    <message>
        <source>A refund of %1 will be recorded.</source>
        <translation>سيُسجل استرداد بمبلغ %1.</translation>
    </message>
    <message>
        <source>The price will fall from %1 to %2.</source>
        <translation>سينخفض الثمن من %1 إلى %2.</translation>
    </message>
    <message>
        <source>%1 will be forgiven. This cannot be undone.</source>
        <translation>سيُسقط %1. لا يمكن التراجع عن ذلك.</translation>
    </message>
    <message>
        <source>Late charges, reminders and card collections will stop.</source>
        <translation>ستتوقف غرامات التأخير والتذكيرات والتحصيل بالبطاقة.</translation>
    </message>
    <message>
        <source>Late charges, reminders and card collections will go on from this day.</source>
        <translation>ستُستأنف غرامات التأخير والتذكيرات والتحصيل بالبطاقة من هذا اليوم.</translation>
    </message>
    <message>
        <source>The instalments will be %1, and the last is due on %2. Nothing is added to the price.</source>
        <translation>سيكون القسط %1، ويستحق الأخير في %2. لا يُزاد شيء على الثمن.</translation>
    </message>
    <message>
        <source>%1 will leave the books. The debt is not forgiven: later payments are recoveries.</source>
        <translation>سيُستبعد %1 من الدفاتر. ولا يسقط الدين: فالدفعات اللاحقة متحصلات من دين مشطوب.</translation>
    </message>
    <message>
        <source>It earns a rebate of %1.</source>
        <translation>يُستحق بها حسم قدره %1.</translation>
    </message>
    <message>
        <source>The contract will be settled.</source>
        <translation>سيُسدد العقد بالكامل.</translation>
    </message>
    <message>
        <source>The customer will owe %1.</source>
        <translation>سيكون على العميل %1.</translation>
    </message>
    <message>
        <source>%1 of it is in arrears.</source>
        <translation>منه %1 متأخرات.</translation>
    </message>
    <message>
        <source>A late charge of %1 is left.</source>
        <translation>تبقى غرامة تأخير قدرها %1.</translation>
    </message>
    <message>
        <source>%1 will be the customer&apos;s credit, to refund.</source>
        <translation>سيصبح %1 رصيدًا دائنًا يُرد للعميل.</translation>
    </message>
    <message>
        <source>%1 is promised. Record the purchase of its asset next.</source>
        <translation>سُجل الوعد في %1. الخطوة التالية تسجيل شراء أصله.</translation>
    </message>
    <message>
        <source>The asset of %1 is bought. Record its possession next.</source>
        <translation>اشتُري أصل %1. الخطوة التالية تسجيل قبضه.</translation>
    </message>
    <message>
        <source>The asset of %1 is in the institution&apos;s possession. It can now be sold.</source>
        <translation>أصل %1 في حيازة المؤسسة. يمكن بيعه الآن.</translation>
    </message>
    <message>
        <source>%1 is active.</source>
        <translation>العقد %1 نشط.</translation>
    </message>
    <message>
        <source>%1 is settled, for %2.</source>
        <translation>سُدد %1 بالكامل، بمبلغ %2.</translation>
    </message>
    <message>
        <source>Recorded on %1: %2.</source>
        <translation>سُجل في %1: %2.</translation>
    </message>
    <message>
        <source>Recorded on %1: %2, %3.</source>
        <translation>سُجل في %1: %2، %3.</translation>
    </message>
</context>
<context>
    <name>diwan::EvidenceForms</name>
    <message>
        <source>Export for an auditor</source>
        <translation>تصدير للمدقق</translation>
    </message>
    <message>
        <source>Sign and save</source>
        <translation>توقيع وحفظ</translation>
    </message>
    <message>
        <source>Kept away from this computer, either file later shows whether the log was rewritten or cut short.</source>
        <translation>إذا حُفظ أي من الملفين بعيدًا عن هذا الحاسوب، كشف لاحقًا هل أُعيدت كتابة السجل أو بُتر.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>The whole log, with its checkpoints</source>
        <translation>السجل كله، مع نقاط التحقق</translation>
    </message>
    <message>
        <source>Only the checkpoints</source>
        <translation>نقاط التحقق فقط</translation>
    </message>
    <message>
        <source>File</source>
        <translation>الملف</translation>
    </message>
    <message>
        <source>JSON lines (*.jsonl)</source>
        <translation>أسطر JSON (*.jsonl)</translation>
    </message>
    <message>
        <source>The log is saved, but could not be signed. %1</source>
        <translation>حُفظ السجل، لكن تعذر توقيعه. %1</translation>
    </message>
    <message>
        <source>Saved in %1, signed up to entry %2.
Public key: %3</source>
        <translation>حُفظ في %1، موقّعًا حتى البند %2.
المفتاح العام: %3</translation>
    </message>
    <message>
        <source>Verify against a file</source>
        <translation>التحقق بمقارنة ملف</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>تحقق</translation>
    </message>
    <message>
        <source>The book is held to checkpoints, or a log, that were exported earlier.</source>
        <translation>يُقارن الدفتر بما صُدّر سابقًا من نقاط تحقق أو سجل.</translation>
    </message>
    <message>
        <source>JSON lines (*.jsonl);;All files (*)</source>
        <translation>أسطر JSON (*.jsonl);;كل الملفات (*)</translation>
    </message>
    <message>
        <source>Public key</source>
        <translation>المفتاح العام</translation>
    </message>
    <message>
        <source>If given, all must be signed with it</source>
        <translation>إن أُدخل، وجب أن يكون الكل موقّعًا به</translation>
    </message>
    <message>
        <source>Accept the book as it is</source>
        <translation>قبول الدفتر كما هو</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>قبول</translation>
    </message>
    <message>
        <source>Do this only once you know why the book differs from what was signed, as after a whole disk was restored.</source>
        <translation>لا تفعل هذا حتى تعرف سبب اختلاف الدفتر عما وُقّع، كما يحدث بعد استعادة قرص كامل.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Kept in the audit log, with the finding</source>
        <translation>يُحفظ في سجل التدقيق مع نتيجة الفحص</translation>
    </message>
    <message>
        <source>Whatever is missing stays missing. Checkpoints that were exported earlier will still show it.</source>
        <translation>ما فُقد يبقى مفقودًا، وستظل نقاط التحقق المصدَّرة سابقًا تكشفه.</translation>
    </message>
</context>
<context>
    <name>diwan::Executor</name>
    <message>
        <source>The %1 executor is shutting down and takes no new work.</source>
        <translation>المنفّذ %1 قيد الإغلاق ولا يقبل عملًا جديدًا.</translation>
    </message>
    <message>
        <source>The %1 executor is full. Try again in a moment.</source>
        <translation>المنفّذ %1 ممتلئ. أعد المحاولة بعد لحظات.</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorCard</name>
    <message>
        <source>Pool size, active and queued of %1</source>
        <translation>حجم المجمّع والنشط وما في الطابور لدى %1</translation>
    </message>
    <message>
        <source>%1 waiting</source>
        <translation>%1 في الانتظار</translation>
    </message>
    <message>
        <source>%1. Pool size %2, active %3, queued %4.</source>
        <translation>%1. حجم المجمّع %2، النشط %3، في الطابور %4.</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorDetail</name>
    <message>
        <source>All executors</source>
        <translation>كل المنفّذات</translation>
    </message>
    <message>
        <source>Change limits…</source>
        <translation>تغيير الحدود…</translation>
    </message>
    <message>
        <source>Median</source>
        <translation>الوسيط</translation>
    </message>
    <message>
        <source>95 %</source>
        <translation>95%</translation>
    </message>
    <message>
        <source>99 %</source>
        <translation>99%</translation>
    </message>
    <message>
        <source>Half took no longer than the median. Only one in a hundred took longer than the top line.</source>
        <translation>لم يتجاوز نصفها الوسيط. وواحد فقط من كل مئة تجاوز الخط الأعلى.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>الخيوط</translation>
    </message>
    <message>
        <source>The workers on hand, and how many were busy with a task at once.</source>
        <translation>العمال المتاحون، وعدد المشغولين منهم بإجراء في آن واحد.</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>في الطابور</translation>
    </message>
    <message>
        <source>Tasks in line for a worker. Spikes are normal; only a queue that stays high is trouble.</source>
        <translation>إجراءات تنتظر دورها لدى عامل. القفزات طبيعية؛ والمشكلة في طابور يبقى طويلًا.</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>في الانتظار</translation>
    </message>
    <message>
        <source>Tasks awaiting an answer. They hold no worker.</source>
        <translation>إجراءات تنتظر ردًا، ولا تشغل أي عامل.</translation>
    </message>
    <message>
        <source>For an answer</source>
        <translation>تنتظر ردًا</translation>
    </message>
    <message>
        <source>Overflow</source>
        <translation>الفائض</translation>
    </message>
    <message>
        <source>Tasks that found no room. They were refused, or done by whoever brought them.</source>
        <translation>إجراءات لم تجد متسعًا، فرُفضت أو نفذها مرسلها.</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>مرفوض</translation>
    </message>
    <message>
        <source>By the sender</source>
        <translation>نفذها المرسل</translation>
    </message>
    <message>
        <source>Finished a second</source>
        <translation>المنجز في الثانية</translation>
    </message>
    <message>
        <source>The pace at which tasks ended. The peak is that of the busiest quarter of a second.</source>
        <translation>معدل انتهاء الإجراءات. والذروة هي معدل أكثر ربع ثانية ازدحامًا.</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>المتوسط</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>الذروة</translation>
    </message>
    <message>
        <source>Time queued</source>
        <translation>زمن الطابور</translation>
    </message>
    <message>
        <source>How long tasks stood in line before each turn on a worker. %1</source>
        <translation>مدة بقاء الإجراءات في الطابور قبل كل دور لها لدى عامل. %1</translation>
    </message>
    <message>
        <source>Time running</source>
        <translation>زمن التنفيذ</translation>
    </message>
    <message>
        <source>How long tasks held a worker at each turn. %1</source>
        <translation>مدة شغل الإجراءات للعامل في كل دور. %1</translation>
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
        <translation>الحد</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 من %2</translation>
    </message>
    <message>
        <source>Peak %1 of %2</source>
        <translation>الذروة %1 من %2</translation>
    </message>
    <message>
        <source>%1 refused</source>
        <translation>المرفوض %1</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>الإجمالي %1</translation>
    </message>
    <message>
        <source>Longest %1</source>
        <translation>الأطول %1</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorStrip</name>
    <message>
        <source>Executors</source>
        <translation>المنفّذات</translation>
    </message>
    <message>
        <source>%1 queued</source>
        <translation>%1 في الطابور</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 في الثانية</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorTrend</name>
    <message>
        <source>Not recorded</source>
        <translation>غير مسجل</translation>
    </message>
    <message>
        <source>Pool size</source>
        <translation>حجم المجمّع</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>نشط</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>في الطابور</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorWords</name>
    <message>
        <source>Carries each request, receipt and file</source>
        <translation>يتولى كل طلب وإيصال وملف</translation>
    </message>
    <message>
        <source>Works out the zakat of each holder</source>
        <translation>يحسب زكاة كل مالك</translation>
    </message>
    <message>
        <source>Reads and writes the records</source>
        <translation>يقرأ السجلات ويكتبها</translation>
    </message>
    <message>
        <source>Calls the card gateway, mail, SMS and prices</source>
        <translation>يتصل بالبوابة والبريد والرسائل والأسعار</translation>
    </message>
    <message>
        <source>Runs imports and zakat runs</source>
        <translation>يشغّل الاستيراد ودورات الزكاة</translation>
    </message>
    <message>
        <source>%1–%2</source>
        <comment>a range</comment>
        <translation>%1–%2</translation>
    </message>
    <message>
        <source>Limits: threads %1, queue %2</source>
        <translation>الحدود: الخيوط %1، الطابور %2</translation>
    </message>
    <message>
        <source>When it is full, new work is refused.</source>
        <translation>إذا امتلأ رُفض العمل الجديد.</translation>
    </message>
    <message>
        <source>When it is full, whoever brings more work does it or waits.</source>
        <translation>إذا امتلأ، فمن يأتي بعمل جديد ينفذه بنفسه أو ينتظر.</translation>
    </message>
    <message>
        <source>When it is full, new work is cancelled.</source>
        <translation>إذا امتلأ أُلغي العمل الجديد.</translation>
    </message>
    <message>
        <source>When it is full, the oldest queued work is cancelled.</source>
        <translation>إذا امتلأ أُلغي أقدم عمل في الطابور.</translation>
    </message>
    <message>
        <source>Pool size: workers (threads) on hand
Active: workers busy with a task
Queued: tasks in line for a worker
Waiting: tasks awaiting an answer

Threads are read on the left, and the queue on the right. Each point is the peak of its time, so spikes are normal; only a queue that stays high is trouble.

Point at one chart to read them all, and click a card to open it large.</source>
        <translation>حجم المجمّع: العمال (الخيوط) المتاحون
نشط: العمال المشغولون بإجراء
في الطابور: إجراءات تنتظر دورها لدى عامل
في الانتظار: إجراءات تنتظر ردًا

تُقرأ الخيوط على المحور الأيسر، والطابور على الأيمن. كل نقطة هي ذروة فترتها، فالقفزات طبيعية؛ والمشكلة في طابور يبقى طويلًا.

أشر إلى مخطط لتقرأها كلها، وانقر بطاقة لتكبيرها.</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 م.ث</translation>
    </message>
    <message>
        <source>Refusing work</source>
        <translation>يرفض العمل</translation>
    </message>
    <message>
        <source>%1 had no room for some work. What was refused never started, so try it again when this clears.</source>
        <translation>لم يتسع %1 لبعض العمل. ما رُفض لم يبدأ أصلًا، فأعد محاولته بعد زوال الحالة.</translation>
    </message>
    <message>
        <source>Backed up</source>
        <translation>متكدس</translation>
    </message>
    <message>
        <source>Work is waiting for %1. Nothing is lost. If it does not clear, save a dump from the Threads page.</source>
        <translation>هناك عمل ينتظر %1. لم يُفقد شيء. إن استمر ذلك فاحفظ لقطة من صفحة الخيوط.</translation>
    </message>
    <message>
        <source>Keeping up</source>
        <translation>يواكب العمل</translation>
    </message>
    <message>
        <source>Busy: %1.</source>
        <translation>مشغول: %1.</translation>
    </message>
    <message>
        <source>Work starts as soon as it arrives.</source>
        <translation>يبدأ العمل فور وصوله.</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorsPage</name>
    <message>
        <source>Executors</source>
        <translation>المنفّذات</translation>
    </message>
    <message>
        <source>The five teams of workers that do everything in Diwan, and the services that they run, live</source>
        <translation>عرض مباشر لفرق العمال الخمس التي تنجز كل شيء في ديوان، وللخدمات التي تشغّلها</translation>
    </message>
    <message>
        <source>Executors and services</source>
        <translation>المنفّذات والخدمات</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>الخدمات</translation>
    </message>
    <message>
        <source>Alerts</source>
        <translation>التنبيهات</translation>
    </message>
    <message>
        <source>Desks</source>
        <translation>المحطات</translation>
    </message>
    <message>
        <source>Self-check</source>
        <translation>الفحص الذاتي</translation>
    </message>
    <message>
        <source>Drills</source>
        <translation>التمارين</translation>
    </message>
    <message>
        <source>The new limits of “%1” are in force.</source>
        <translation>بدأ سريان حدود «%1» الجديدة.</translation>
    </message>
    <message>
        <source>Limits of “%1”</source>
        <translation>حدود «%1»</translation>
    </message>
</context>
<context>
    <name>diwan::ExecutorsPanel</name>
    <message>
        <source>1 minute</source>
        <translation>دقيقة</translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation>5 دقائق</translation>
    </message>
    <message>
        <source>15 minutes</source>
        <translation>15 دقيقة</translation>
    </message>
    <message>
        <source>1 hour</source>
        <translation>ساعة</translation>
    </message>
    <message>
        <source>6 hours</source>
        <translation>6 ساعات</translation>
    </message>
    <message>
        <source>12 hours</source>
        <translation>12 ساعة</translation>
    </message>
    <message>
        <source>24 hours</source>
        <translation>24 ساعة</translation>
    </message>
    <message>
        <source>7 days</source>
        <translation>7 أيام</translation>
    </message>
    <message>
        <source>Time range</source>
        <translation>النطاق الزمني</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>إيقاف مؤقت</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>انتقال إلى</translation>
    </message>
    <message>
        <source>An hour ago</source>
        <translation>قبل ساعة</translation>
    </message>
    <message>
        <source>Last night</source>
        <translation>الليلة الماضية</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>أمس</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>تصدير</translation>
    </message>
    <message>
        <source>The charts, as a picture (PNG)…</source>
        <translation>المخططات، في صورة (PNG)…</translation>
    </message>
    <message>
        <source>The figures, for a spreadsheet (CSV)…</source>
        <translation>الأرقام، لجدول بيانات (CSV)…</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>أقدم</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>أحدث</translation>
    </message>
    <message>
        <source>Reading the charts</source>
        <translation>قراءة المخططات</translation>
    </message>
    <message>
        <source>Go live</source>
        <translation>عرض مباشر</translation>
    </message>
    <message>
        <source>The Alerts tab says more.</source>
        <translation>التفاصيل في تبويب التنبيهات.</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>The charts show the past. Now: %1</source>
        <translation>تعرض المخططات وقتًا مضى. الآن: %1</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>صور (*.png)</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>ملفات CSV (*.csv)</translation>
    </message>
    <message>
        <source>Diwan&apos;s executors, %1 to %2</source>
        <translation>منفّذات ديوان، من %1 إلى %2</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>حُفظ باسم %1.</translation>
    </message>
</context>
<context>
    <name>diwan::ExportForm</name>
    <message>
        <source>Export…</source>
        <translation>تصدير…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>تصدير</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>The journal, with the filters that are set.</source>
        <translation>اليومية، بالتصفية الحالية.</translation>
    </message>
    <message>
        <source>The trial balance of the chosen day, in every currency.</source>
        <translation>ميزان المراجعة لليوم المختار، بكل العملات.</translation>
    </message>
    <message>
        <source>The statement that is shown.</source>
        <translation>الكشف المعروض.</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>مصنف Excel</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>PDF, to print</source>
        <translation>PDF، للطباعة</translation>
    </message>
    <message>
        <source>hledger journal</source>
        <translation>يومية hledger</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>الصيغة</translation>
    </message>
    <message>
        <source>File</source>
        <translation>الملف</translation>
    </message>
    <message>
        <source>Try again…</source>
        <translation>إعادة المحاولة…</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>حُفظ باسم %1.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>جارٍ التصدير…</translation>
    </message>
    <message>
        <source>Up to %1 entries or lines</source>
        <translation>حتى %1 من القيود أو الأسطر</translation>
    </message>
</context>
<context>
    <name>diwan::FormDialog</name>
    <message>
        <source>Cancel</source>
        <translation>إلغاء</translation>
    </message>
    <message>
        <source>Such as 50 or %1</source>
        <translation>مثل 50 أو %1</translation>
    </message>
    <message>
        <source>YYYY-MM-DD</source>
        <translation>YYYY-MM-DD</translation>
    </message>
    <message>
        <source>Gregorian, or Hijri such as 1447-09-01</source>
        <translation>ميلادي، أو هجري مثل 1447-09-01</translation>
    </message>
    <message>
        <source>Browse…</source>
        <translation>استعراض…</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>جارٍ العمل…</translation>
    </message>
    <message>
        <source>%1, required</source>
        <translation>%1، مطلوب</translation>
    </message>
    <message>
        <source>%1 *</source>
        <translation>%1 *</translation>
    </message>
    <message>
        <source>Someone has ticked this meanwhile.</source>
        <translation>حدد شخص آخر هذا الخيار في هذه الأثناء.</translation>
    </message>
    <message>
        <source>Someone has cleared this meanwhile.</source>
        <translation>ألغى شخص آخر تحديد هذا الخيار في هذه الأثناء.</translation>
    </message>
    <message>
        <source>Someone has emptied this meanwhile.</source>
        <translation>أفرغ شخص آخر هذا الحقل في هذه الأثناء.</translation>
    </message>
    <message>
        <source>Someone has changed this to “%1” meanwhile.</source>
        <translation>غيّر شخص آخر هذا إلى «%1» في هذه الأثناء.</translation>
    </message>
    <message>
        <source>Look at what changed, and save again if it is right.</source>
        <translation>راجع ما تغيّر، ثم أعد الحفظ إن كان صحيحًا.</translation>
    </message>
</context>
<context>
    <name>diwan::FundForm</name>
    <message>
        <source>Unrestricted: its money may go to another fund</source>
        <translation>غير مقيّد: يجوز نقل ماله إلى صندوق آخر</translation>
    </message>
    <message>
        <source>Restricted to its purpose</source>
        <translation>مقيّد بغرضه</translation>
    </message>
    <message>
        <source>Waqf: only its returns are spent</source>
        <translation>وقف: لا يُنفق إلا من عوائده</translation>
    </message>
    <message>
        <source>New fund</source>
        <translation>صندوق جديد</translation>
    </message>
    <message>
        <source>Edit fund</source>
        <translation>تعديل الصندوق</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Such as Winter Appeal</source>
        <translation>مثل: حملة الشتاء</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Donors give on these terms, so they never change.</source>
        <translation>يتبرع المتبرعون على هذه الشروط، فلا تتغير أبدًا.</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>الغرض</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>اختياري</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>المستهدف</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Closed to new gifts</source>
        <translation>مغلق أمام التبرعات الجديدة</translation>
    </message>
</context>
<context>
    <name>diwan::FundStatementForm</name>
    <message>
        <source>Sources and uses of zakat</source>
        <translation>مصادر الزكاة واستخداماتها</translation>
    </message>
    <message>
        <source>Save as a PDF</source>
        <translation>حفظ بصيغة PDF</translation>
    </message>
    <message>
        <source>From</source>
        <translation>من</translation>
    </message>
    <message>
        <source>To</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>حُفظ باسم %1.</translation>
    </message>
    <message>
        <source>No statement</source>
        <translation>لا كشف</translation>
    </message>
</context>
<context>
    <name>diwan::FundsTab</name>
    <message>
        <source>Progress to the target</source>
        <translation>التقدم نحو المستهدف</translation>
    </message>
    <message>
        <source>The %1 fund was saved.</source>
        <translation>حُفظ صندوق %1.</translation>
    </message>
    <message>
        <source>New fund</source>
        <translation>صندوق جديد</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>تعديل…</translation>
    </message>
    <message>
        <source>Spend…</source>
        <translation>إنفاق…</translation>
    </message>
    <message>
        <source>Record a return…</source>
        <translation>تسجيل عائد…</translation>
    </message>
    <message>
        <source>Transfer…</source>
        <translation>تحويل…</translation>
    </message>
    <message>
        <source>Reverse…</source>
        <translation>عكس…</translation>
    </message>
    <message>
        <source>%1 (closed)</source>
        <translation>%1 (مغلق)</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Funds</source>
        <translation>الصناديق</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>Held in %1</source>
        <translation>الرصيد بعملة %1</translation>
    </message>
    <message>
        <source>Of target</source>
        <translation>من المستهدف</translation>
    </message>
    <message>
        <source>Spending, returns and transfers</source>
        <translation>الإنفاق والعوائد والتحويلات</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>What</source>
        <translation>البيان</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Nothing has been spent or moved</source>
        <translation>لم يُنفق شيء ولم يُحوَّل</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>عائد</translation>
    </message>
    <message>
        <source>Reversal</source>
        <translation>قيد عكسي</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>إلى %1</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>من %1</translation>
    </message>
    <message>
        <source>(Reversed) %1: %2</source>
        <translation>(معكوس) %1: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>الغرض</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>المستهدف</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>ما جُمع</translation>
    </message>
    <message>
        <source>Held</source>
        <translation>الرصيد</translation>
    </message>
    <message>
        <source>May be spent</source>
        <translation>المتاح للإنفاق</translation>
    </message>
</context>
<context>
    <name>diwan::GiftImport</name>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>As each row says, or else Sadaqah</source>
        <translation>حسب كل صف، وإلا فالصدقة</translation>
    </message>
    <message>
        <source>Collect each row by card</source>
        <translation>تحصيل كل صف بالبطاقة</translation>
    </message>
    <message>
        <source>Send each donor a receipt</source>
        <translation>إرسال إيصال لكل متبرع</translation>
    </message>
    <message>
        <source>Every row goes to the %1 fund.</source>
        <translation>تذهب كل الصفوف إلى صندوق %1.</translation>
    </message>
    <message>
        <source>Each of these donors&apos; cards will be charged.</source>
        <translation>سيُخصم من بطاقة كل من هؤلاء المتبرعين.</translation>
    </message>
    <message numerus="yes">
        <source>Charge %Ln cards</source>
        <translation>
            <numerusform>الخصم من %Ln بطاقة</numerusform>
            <numerusform>الخصم من بطاقة واحدة</numerusform>
            <numerusform>الخصم من بطاقتين</numerusform>
            <numerusform>الخصم من %Ln بطاقات</numerusform>
            <numerusform>الخصم من %Ln بطاقة</numerusform>
            <numerusform>الخصم من %Ln بطاقة</numerusform>
        </translation>
    </message>
    <message>
        <source>A receipt will be sent for each of these gifts, however old.</source>
        <translation>سيُرسل إيصال عن كل من هذه التبرعات، مهما كان قديمًا.</translation>
    </message>
    <message>
        <source>Import donations</source>
        <translation>استيراد التبرعات</translation>
    </message>
    <message>
        <source>A CSV file or a workbook, with a row for each gift. Only the amount is required.</source>
        <translation>ملف CSV أو مصنف، فيه صف لكل تبرع. المبلغ وحده مطلوب.</translation>
    </message>
</context>
<context>
    <name>diwan::GiftsTab</name>
    <message>
        <source>Donor or receipt</source>
        <translation>المتبرع أو الإيصال</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>All funds</source>
        <translation>كل الصناديق</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>الفترة</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>كل الأوقات</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>آخر 7 أيام</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>آخر 30 يومًا</translation>
    </message>
    <message>
        <source>Last 365 days</source>
        <translation>آخر 365 يومًا</translation>
    </message>
    <message>
        <source>Donations</source>
        <translation>التبرعات</translation>
    </message>
    <message>
        <source>Receipt…</source>
        <translation>الإيصال…</translation>
    </message>
    <message>
        <source>Refund…</source>
        <translation>استرداد…</translation>
    </message>
    <message>
        <source>Open trace</source>
        <translation>فتح التتبّع</translation>
    </message>
    <message>
        <source>No donations yet</source>
        <translation>لا تبرعات بعد</translation>
    </message>
    <message>
        <source>Take one now, or import a file of past gifts.</source>
        <translation>استلم تبرعًا الآن، أو استورد ملفًا بتبرعات سابقة.</translation>
    </message>
    <message>
        <source>New donation</source>
        <translation>تبرع جديد</translation>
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
        <translation>تجريبي</translation>
    </message>
    <message>
        <source>A sandbox: its gateway, mail, SMS and prices are simulated, and no real money moves.</source>
        <translation>بيئة اختبار: البوابة والبريد والرسائل النصية والأسعار فيها محاكاة، ولا تتحرك أموال حقيقية.</translation>
    </message>
    <message>
        <source>Pause traffic</source>
        <translation>إيقاف النشاط</translation>
    </message>
    <message>
        <source>The demo&apos;s made-up donors, assessments and contracts</source>
        <translation>ما في العرض التجريبي من متبرعين وتقديرات وعقود وهمية</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Resume traffic</source>
        <translation>استئناف النشاط</translation>
    </message>
    <message>
        <source>Lock, or switch operator</source>
        <translation>قفل، أو تبديل المشغّل</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>المشغّلون</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>المشغّل</translation>
    </message>
    <message>
        <source>Change password…</source>
        <translation>تغيير كلمة المرور…</translation>
    </message>
    <message>
        <source>Set a password…</source>
        <translation>تعيين كلمة مرور…</translation>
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
        <translation>استيراد</translation>
    </message>
    <message>
        <source>The file</source>
        <translation>الملف</translation>
    </message>
    <message>
        <source>File</source>
        <translation>الملف</translation>
    </message>
    <message>
        <source>Tables and statements (*.csv *.tsv *.txt *.xlsx *.xml *.sta *.940 *.ofx *.qfx);;All files (*)</source>
        <translation>جداول وكشوف (*.csv *.tsv *.txt *.xlsx *.xml *.sta *.940 *.ofx *.qfx);;كل الملفات (*)</translation>
    </message>
    <message>
        <source>Currency, if none is named</source>
        <translation>العملة، إن لم تُذكر</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>اختيار…</translation>
    </message>
    <message>
        <source>Saved mapping</source>
        <translation>تعيين محفوظ</translation>
    </message>
    <message>
        <source>Save mapping as</source>
        <translation>حفظ التعيين باسم</translation>
    </message>
    <message>
        <source>Optional: a name, for next month&apos;s file</source>
        <translation>اختياري: اسم، لملف الشهر القادم</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>الورقة</translation>
    </message>
    <message>
        <source>Order of dates</source>
        <translation>ترتيب التاريخ</translation>
    </message>
    <message>
        <source>Day, month, year</source>
        <translation>يوم، شهر، سنة</translation>
    </message>
    <message>
        <source>Month, day, year</source>
        <translation>شهر، يوم، سنة</translation>
    </message>
    <message>
        <source>Year, month, day</source>
        <translation>سنة، شهر، يوم</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>العلامة العشرية</translation>
    </message>
    <message>
        <source>A point: 1,234.50</source>
        <translation>نقطة: 1,234.50</translation>
    </message>
    <message>
        <source>A comma: 1.234,50</source>
        <translation>فاصلة: 1.234,50</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>الترميز</translation>
    </message>
    <message>
        <source>Such as windows-1256</source>
        <translation>مثل windows-1256</translation>
    </message>
    <message>
        <source>Matching rows</source>
        <translation>الصفوف المتطابقة</translation>
    </message>
    <message>
        <source>The files overlap: skip them</source>
        <translation>الملفات متداخلة: تخطّيها</translation>
    </message>
    <message>
        <source>They are new: import them</source>
        <translation>صفوف جديدة: استيرادها</translation>
    </message>
    <message>
        <source>Leave out the bad rows</source>
        <translation>استبعاد الصفوف المعيبة</translation>
    </message>
    <message>
        <source>Save bad rows as</source>
        <translation>حفظ المعيبة باسم</translation>
    </message>
    <message>
        <source>CSV files (*.csv)</source>
        <translation>ملفات CSV (*.csv)</translation>
    </message>
    <message>
        <source>Optional: a file to mend</source>
        <translation>اختياري: ملف لتصحيحها</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>معاينة</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>الأعمدة</translation>
    </message>
    <message>
        <source>Forget this mapping</source>
        <translation>حذف هذا التعيين</translation>
    </message>
    <message>
        <source>Save a template…</source>
        <translation>حفظ قالب…</translation>
    </message>
    <message>
        <source>None</source>
        <translation>لا يوجد</translation>
    </message>
    <message>
        <source>Forget the mapping</source>
        <translation>حذف التعيين</translation>
    </message>
    <message>
        <source>%1 will no longer be offered.</source>
        <translation>لن يُعرض %1 بعد الآن.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>حذف</translation>
    </message>
    <message>
        <source>Save a template</source>
        <translation>حفظ قالب</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>It has the headers that this import reads. Put your own rows in place of its examples.</source>
        <translation>فيه عناوين الأعمدة التي يقرؤها هذا الاستيراد. ضع صفوفك مكان أمثلته.</translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx);;CSV files (*.csv)</source>
        <translation>مصنفات (*.xlsx);;ملفات CSV (*.csv)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>حُفظ باسم %1.</translation>
    </message>
    <message>
        <source>Checking the file…</source>
        <translation>جارٍ فحص الملف…</translation>
    </message>
    <message>
        <source>Drop a file here, or browse for one</source>
        <translation>أفلت ملفًا هنا، أو استعرض لاختياره</translation>
    </message>
    <message>
        <source>Its rows are shown as they were read, before anything is imported.</source>
        <translation>تُعرض صفوفه كما قُرئت، قبل استيراد أي شيء.</translation>
    </message>
    <message>
        <source>As found: %1</source>
        <translation>كما اكتُشف: %1</translation>
    </message>
    <message>
        <source>Bad rows: %1 of %2. Mend them in the file, or choose above to leave them out.</source>
        <translation>الصفوف المعيبة: %1 من %2. صححها في الملف، أو اختر استبعادها أعلاه.</translation>
    </message>
    <message>
        <source>The preview follows your answer</source>
        <translation>تظهر المعاينة بعد إجابتك</translation>
    </message>
    <message>
        <source>There is no preview</source>
        <translation>لا توجد معاينة</translation>
    </message>
    <message>
        <source>Rows that an import did not take: %1</source>
        <translation>صفوف لم يقبلها الاستيراد: %1</translation>
    </message>
    <message>
        <source>An import did not finish</source>
        <translation>لم يكتمل استيراد</translation>
    </message>
    <message>
        <source>Importing. Its progress is at the foot of the window.</source>
        <translation>جارٍ الاستيراد. يظهر التقدم أسفل النافذة.</translation>
    </message>
</context>
<context>
    <name>diwan::ImportPreviewPanel</name>
    <message>
        <source>New</source>
        <translation>جديد</translation>
    </message>
    <message>
        <source>In the book</source>
        <translation>في الدفتر</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>متخطّى</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>معيب</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>الصف</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>النتيجة</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>معاينة</translation>
    </message>
    <message>
        <source>The file has no rows</source>
        <translation>لا صفوف في الملف</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>الصف %1: %2</translation>
    </message>
    <message>
        <source>Shown: %1 of %2 rows.</source>
        <translation>الصفوف المعروضة: %1 من %2.</translation>
    </message>
</context>
<context>
    <name>diwan::ImportWords</name>
    <message>
        <source>Notes on the file</source>
        <translation>ملاحظات على الملف</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>الصف</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>ملاحظة</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>إغلاق</translation>
    </message>
    <message numerus="yes">
        <source>%Ln rows</source>
        <translation>
            <numerusform>%Ln صف</numerusform>
            <numerusform>صف واحد</numerusform>
            <numerusform>صفان</numerusform>
            <numerusform>%Ln صفوف</numerusform>
            <numerusform>%Ln صفًا</numerusform>
            <numerusform>%Ln صف</numerusform>
        </translation>
    </message>
    <message>
        <source>Will import %1 of %2</source>
        <translation>سيُستورد %1 من %2</translation>
    </message>
    <message>
        <source>Imported %1 of %2</source>
        <translation>استُورد %1 من %2</translation>
    </message>
    <message>
        <source>%1, for %2 in and %3 out</source>
        <translation>%1، بوارد %2 وصادر %3</translation>
    </message>
    <message>
        <source>%1, for %2</source>
        <translation>%1، بمبلغ %2</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1، من %2 إلى %3</translation>
    </message>
    <message>
        <source>%1, dated %2</source>
        <translation>%1، بتاريخ %2</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Resumed job %1.</source>
        <translation>استؤنفت المهمة %1.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 بعملة %2</translation>
    </message>
    <message>
        <source>Rows: %1.</source>
        <translation>الصفوف: %1.</translation>
    </message>
    <message>
        <source>Already in the book: %1.</source>
        <translation>الموجود في الدفتر من قبل: %1.</translation>
    </message>
    <message>
        <source>Skipped: %1.</source>
        <translation>المتخطّى: %1.</translation>
    </message>
    <message>
        <source>Rejected: %1.</source>
        <translation>المرفوض: %1.</translation>
    </message>
    <message>
        <source>Waiting for the gateway: %1.</source>
        <translation>بانتظار البوابة: %1.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>و%1 غيرها.</translation>
    </message>
    <message>
        <source>The headers do not show which column is %1. Choose it below.</source>
        <translation>لا تبيّن العناوين أي الأعمدة هو %1. اختره أدناه.</translation>
    </message>
    <message>
        <source>The file&apos;s dates can be read in two ways. Choose their order below.</source>
        <translation>تحتمل تواريخ الملف قراءتين. اختر ترتيبها أدناه.</translation>
    </message>
    <message>
        <source>The file&apos;s numbers can be read in two ways. Choose the decimal mark below.</source>
        <translation>تحتمل أرقام الملف قراءتين. اختر العلامة العشرية أدناه.</translation>
    </message>
    <message>
        <source>A spreadsheet seems to have swapped day and month in some dates. Import the file that it opened. If these dates are right, choose the order of the others below.</source>
        <translation>يبدو أن برنامج جداول بدّل اليوم والشهر في بعض التواريخ. استورد الملف الأصلي الذي فتحه. وإن كانت هذه التواريخ صحيحة فاختر ترتيب البقية أدناه.</translation>
    </message>
    <message>
        <source>More than one sheet has such a table. Choose the sheet below.</source>
        <translation>في أكثر من ورقة جدول كهذا. اختر الورقة أدناه.</translation>
    </message>
    <message>
        <source>The file lacks a column that the saved mapping names. Choose it below.</source>
        <translation>ينقص الملف عمود يذكره التعيين المحفوظ. اختره أدناه.</translation>
    </message>
    <message>
        <source>Some rows look like those of an earlier file. Choose below what they are.</source>
        <translation>تشبه بعض الصفوف صفوف ملف سابق. حدد أدناه ما هي.</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>ملاحظات (%1)</translation>
    </message>
</context>
<context>
    <name>diwan::JobBar</name>
    <message>
        <source>Running jobs</source>
        <translation>المهام الجارية</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>إلغاء</translation>
    </message>
    <message>
        <source>No jobs running</source>
        <translation>لا مهام جارية</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>و%1 غيرها</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 من %2</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 في الثانية</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>بقي %1</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>جارٍ الإلغاء…</translation>
    </message>
    <message>
        <source>Cancel %1</source>
        <translation>إلغاء %1</translation>
    </message>
</context>
<context>
    <name>diwan::JobPanel</name>
    <message>
        <source>Waiting</source>
        <translation>في الانتظار</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>قيد التنفيذ</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>مكتملة</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>موقوفة</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>فشل</translation>
    </message>
    <message>
        <source>Interrupted</source>
        <translation>منقطعة</translation>
    </message>
    <message>
        <source>Abandoned</source>
        <translation>متروكة</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>إيقاف</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>استئناف</translation>
    </message>
    <message>
        <source>Abandon</source>
        <translation>ترك</translation>
    </message>
    <message>
        <source>Undo…</source>
        <translation>تراجع…</translation>
    </message>
    <message>
        <source>The chosen job</source>
        <translation>المهمة المختارة</translation>
    </message>
    <message>
        <source>What became of the job</source>
        <translation>ما آلت إليه المهمة</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>الخطوات</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 من %2</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>الخطوة</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>المقروء</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>المكتوب</translation>
    </message>
    <message>
        <source>Skipped rows</source>
        <translation>الصفوف المتخطاة</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>الصف</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>No skipped rows</source>
        <translation>لا صفوف متخطاة</translation>
    </message>
    <message>
        <source>Diwan closed before the job ended. What it had written is kept.</source>
        <translation>أُغلق ديوان قبل انتهاء المهمة. وما كتبته محفوظ.</translation>
    </message>
    <message>
        <source>It was stopped, and can go on from there.</source>
        <translation>أُوقفت، ويمكن أن تتابع من حيث توقفت.</translation>
    </message>
    <message>
        <source>It will stop after the chunk in hand.</source>
        <translation>ستتوقف بعد الجزء الجاري.</translation>
    </message>
    <message>
        <source>Job %1</source>
        <translation>المهمة %1</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>إعادة المحاولة</translation>
    </message>
    <message>
        <source>Started %1</source>
        <translation>بدأت في %1</translation>
    </message>
    <message>
        <source>ran for %1</source>
        <translation>استغرقت %1</translation>
    </message>
    <message>
        <source>attempt %1</source>
        <translation>المحاولة %1</translation>
    </message>
    <message>
        <source>Skipped rows (%1)</source>
        <translation>الصفوف المتخطاة (%1)</translation>
    </message>
</context>
<context>
    <name>diwan::JobsPage</name>
    <message>
        <source>Jobs</source>
        <translation>المهام</translation>
    </message>
    <message>
        <source>Long work, which can be stopped and resumed, and the work that is done at intervals</source>
        <translation>الأعمال الطويلة التي يمكن إيقافها واستئنافها، والأعمال التي تجري دوريًا</translation>
    </message>
    <message>
        <source>Jobs to list</source>
        <translation>المهام المعروضة</translation>
    </message>
    <message>
        <source>All jobs</source>
        <translation>كل المهام</translation>
    </message>
    <message>
        <source>Left unfinished</source>
        <translation>غير المكتملة</translation>
    </message>
    <message>
        <source>Schedules</source>
        <translation>الأعمال المجدولة</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>النسخ الاحتياطية</translation>
    </message>
    <message>
        <source>History</source>
        <translation>السجل</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>المهمة</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>العمل</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Undone</source>
        <translation>متراجَع عنها</translation>
    </message>
    <message>
        <source>No jobs yet</source>
        <translation>لا مهام بعد</translation>
    </message>
    <message>
        <source>Imports, zakat runs and day closes are listed here.</source>
        <translation>تظهر هنا عمليات الاستيراد ودورات الزكاة وإقفالات الأيام.</translation>
    </message>
    <message>
        <source>Nothing is left unfinished</source>
        <translation>لم يبق شيء غير مكتمل</translation>
    </message>
    <message>
        <source>No job is waiting to be resumed.</source>
        <translation>لا مهمة تنتظر الاستئناف.</translation>
    </message>
    <message>
        <source>Resume job %1</source>
        <translation>استئناف المهمة %1</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>استئناف</translation>
    </message>
    <message>
        <source>It will go on from its first row. Nothing is written or charged twice.</source>
        <translation>ستتابع من صفها الأول. لا يُكتب شيء ولا يُخصم مرتين.</translation>
    </message>
    <message>
        <source>It has dealt with %1 of %2 rows, and will go on with the other %3. Nothing is written or charged twice.</source>
        <translation>عالجت من الصفوف %1 من أصل %2، وستتابع الباقي وعدده %3. لا يُكتب شيء ولا يُخصم مرتين.</translation>
    </message>
    <message>
        <source>Job %1 is complete. %2</source>
        <translation>اكتملت المهمة %1. %2</translation>
    </message>
    <message>
        <source>Undo job %1</source>
        <translation>التراجع عن المهمة %1</translation>
    </message>
    <message>
        <source>Undo the import</source>
        <translation>التراجع عن الاستيراد</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Kept in the book for good</source>
        <translation>يُحفظ في الدفتر دائمًا</translation>
    </message>
    <message>
        <source>Undo it all the same</source>
        <translation>التراجع رغم ذلك</translation>
    </message>
    <message>
        <source>All that it imported will be reversed, or else nothing. The records stay in the book beside their reversals, and the file can then be imported again.</source>
        <translation>يُعكس كل ما استوردته، أو لا يُعكس شيء. تبقى السجلات في الدفتر بجانب قيودها العكسية، ويمكن بعدها استيراد الملف من جديد.</translation>
    </message>
    <message>
        <source>Job %1 is undone. Rows reversed: %2.</source>
        <translation>تم التراجع عن المهمة %1. الصفوف المعكوسة: %2.</translation>
    </message>
    <message>
        <source>Abandon job %1</source>
        <translation>ترك المهمة %1</translation>
    </message>
    <message>
        <source>Abandon</source>
        <translation>ترك</translation>
    </message>
    <message>
        <source>It can never be resumed. Rows that it has imported stay in the book, and an unfinished zakat run never counts.</source>
        <translation>لن يمكن استئنافها أبدًا. تبقى في الدفتر الصفوف التي استوردتها، ولا يُعتد بدورة زكاة لم تكتمل.</translation>
    </message>
    <message>
        <source>Job %1 is abandoned.</source>
        <translation>تُركت المهمة %1.</translation>
    </message>
</context>
<context>
    <name>diwan::JournalTab</name>
    <message>
        <source>Name, receipt, note or #entry</source>
        <translation>اسم أو إيصال أو ملاحظة أو #قيد</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>المصدر</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>اليوم الأول</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>البداية</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>اليوم الأخير</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>From</source>
        <translation>من</translation>
    </message>
    <message>
        <source>to</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>All sources</source>
        <translation>كل المصادر</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>اليومية</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>القيد</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>الوصف</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Nothing has been posted</source>
        <translation>لم يُرحَّل شيء</translation>
    </message>
    <message>
        <source>Each gift, payout and contract adds its entries here.</source>
        <translation>تُضاف هنا قيود كل تبرع وعملية صرف وعقد.</translation>
    </message>
</context>
<context>
    <name>diwan::LaneDelegate</name>
    <message>
        <source>%1 % busy</source>
        <translation>مشغول %1%</translation>
    </message>
    <message>
        <source>under 1 % busy</source>
        <translation>مشغول أقل من 1%</translation>
    </message>
</context>
<context>
    <name>diwan::LedgerPage</name>
    <message>
        <source>Ledger</source>
        <translation>دفتر الأستاذ</translation>
    </message>
    <message>
        <source>Every account, and the entries behind it</source>
        <translation>كل الحسابات، والقيود التي وراءها</translation>
    </message>
    <message>
        <source>Currency of the figures</source>
        <translation>عملة الأرقام</translation>
    </message>
    <message>
        <source>Parts of the ledger</source>
        <translation>أقسام دفتر الأستاذ</translation>
    </message>
    <message>
        <source>Figures in</source>
        <translation>الأرقام بعملة</translation>
    </message>
    <message>
        <source>New entry</source>
        <translation>قيد جديد</translation>
    </message>
    <message>
        <source>Trial balance</source>
        <translation>ميزان المراجعة</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>اليومية</translation>
    </message>
    <message>
        <source>Statements</source>
        <translation>الكشوف</translation>
    </message>
    <message>
        <source>Chart of accounts</source>
        <translation>دليل الحسابات</translation>
    </message>
    <message>
        <source>Day closes</source>
        <translation>إقفالات الأيام</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>الفترات</translation>
    </message>
    <message>
        <source>Closed up to %1</source>
        <translation>مقفل حتى %1</translation>
    </message>
</context>
<context>
    <name>diwan::LinkSign</name>
    <message>
        <source>Shared</source>
        <translation>مشترك</translation>
    </message>
    <message>
        <source>No connection, trying again</source>
        <translation>لا اتصال، تجري إعادة المحاولة</translation>
    </message>
    <message>
        <source>Connected to %1</source>
        <translation>متصل بـ %1</translation>
    </message>
    <message>
        <source>What you see may be out of date.</source>
        <translation>قد لا يكون ما تراه محدَّثًا.</translation>
    </message>
</context>
<context>
    <name>diwan::MainWindow</name>
    <message>
        <source>Opening the book…</source>
        <translation>جارٍ فتح الدفتر…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>استعادة…</translation>
    </message>
    <message>
        <source>Connect to a shared book</source>
        <translation>الاتصال بدفتر مشترك</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>اتصال</translation>
    </message>
    <message>
        <source>Whoever looks after your PostgreSQL server has these details. To put a book there, open it and use Jobs, Backups, Copy to a server.</source>
        <translation>تجد هذه البيانات لدى القائم على خادم PostgreSQL. ولوضع دفتر عليه، افتحه واختر «المهام» ثم «النسخ الاحتياطية» ثم «نسخ إلى خادم».</translation>
    </message>
    <message>
        <source>%1 – Diwan</source>
        <translation>%1 – ديوان</translation>
    </message>
    <message>
        <source>Finishing the work in hand…</source>
        <translation>جارٍ إنهاء العمل الحالي…</translation>
    </message>
    <message>
        <source>Payments and receipts that have begun are being completed. A long job has a minute to finish, or can be cancelled.</source>
        <translation>يجري إكمال ما بدأ من دفعات وإيصالات. وللمهمة الطويلة دقيقة لتنتهي، أو يمكن إلغاؤها.</translation>
    </message>
    <message>
        <source>Closing the book…</source>
        <translation>جارٍ إغلاق الدفتر…</translation>
    </message>
    <message>
        <source>Diwan</source>
        <translation>ديوان</translation>
    </message>
</context>
<context>
    <name>diwan::ManualSheet</name>
    <message>
        <source>Manual</source>
        <translation>الدليل</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>صفحات الدليل</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>الدليل باللغة الإنجليزية.</translation>
    </message>
    <message>
        <source>Search the manual</source>
        <translation>ابحث في الدليل</translation>
    </message>
    <message>
        <source>No page has these words.</source>
        <translation>لا توجد صفحة فيها هذه الكلمات.</translation>
    </message>
</context>
<context>
    <name>diwan::MarkerLane</name>
    <message>
        <source>What happened in this range. The arrow keys go from one event to the next.</source>
        <translation>ما حدث في هذا النطاق. تنقلك مفاتيح الأسهم من حدث إلى آخر.</translation>
    </message>
    <message>
        <source>Click to look closer.</source>
        <translation>انقر للتكبير.</translation>
    </message>
    <message>
        <source>The oldest events are left out of so long a range.</source>
        <translation>تُستبعد أقدم الأحداث من نطاق بهذا الطول.</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>و%1 غيرها.</translation>
    </message>
    <message>
        <source>No jobs, alerts or changes in this time</source>
        <translation>لا مهام ولا تنبيهات ولا تغييرات في هذه المدة</translation>
    </message>
    <message>
        <source>What happened then</source>
        <translation>ما حدث حينها</translation>
    </message>
    <message>
        <source>Look closer</source>
        <translation>تكبير</translation>
    </message>
</context>
<context>
    <name>diwan::MarkerWords</name>
    <message>
        <source>Job</source>
        <translation>مهمة</translation>
    </message>
    <message>
        <source>Alert</source>
        <translation>تنبيه</translation>
    </message>
    <message>
        <source>Dump</source>
        <translation>لقطة</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Click or press Enter to see where it crashed.</source>
        <translation>انقر أو اضغط Enter لمعرفة موضع الانهيار.</translation>
    </message>
    <message>
        <source>Click or press Enter to open the dump taken then.</source>
        <translation>انقر أو اضغط Enter لفتح اللقطة المأخوذة حينها.</translation>
    </message>
    <message>
        <source>Click or press Enter to see more.</source>
        <translation>انقر أو اضغط Enter لعرض المزيد.</translation>
    </message>
    <message>
        <source>It lasted %1.</source>
        <translation>المدة %1.</translation>
    </message>
</context>
<context>
    <name>diwan::MatchForm</name>
    <message>
        <source>Match by hand</source>
        <translation>مطابقة يدوية</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>مطابقة</translation>
    </message>
    <message>
        <source>Name or reference</source>
        <translation>الاسم أو المرجع</translation>
    </message>
    <message>
        <source>Name, receipt or contract</source>
        <translation>الاسم أو الإيصال أو العقد</translation>
    </message>
    <message>
        <source>Tick rows, by a click or the space bar, until the two sides are equal. A payment and its reversal can be matched on one side alone.</source>
        <translation>حدد الصفوف بالنقر أو بمفتاح المسافة حتى يتساوى الجانبان. ويمكن مطابقة دفعة وعكسها في جانب واحد.</translation>
    </message>
    <message>
        <source>At the bank</source>
        <translation>لدى البنك</translation>
    </message>
    <message>
        <source>In the book</source>
        <translation>في الدفتر</translation>
    </message>
    <message>
        <source>They are matched.</source>
        <translation>تمت المطابقة.</translation>
    </message>
    <message>
        <source>Open entries of the bank</source>
        <translation>حركات البنك المفتوحة</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>القيد</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Open items of the book</source>
        <translation>بنود الدفتر المفتوحة</translation>
    </message>
    <message>
        <source>Ticked at the bank: %2, for %1. Ticked in the book: %4, for %3.</source>
        <translation>المحدد لدى البنك: %2، بمبلغ %1. المحدد في الدفتر: %4، بمبلغ %3.</translation>
    </message>
    <message>
        <source>%1 They differ by %2.</source>
        <translation>%1 الفرق بينهما %2.</translation>
    </message>
</context>
<context>
    <name>diwan::MessagesTab</name>
    <message>
        <source>Recipient or receipt</source>
        <translation>المستلم أو الإيصال</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>All messages</source>
        <translation>كل الرسائل</translation>
    </message>
    <message>
        <source>Failed or unknown</source>
        <translation>فاشلة أو غير معروفة</translation>
    </message>
    <message>
        <source>Send again</source>
        <translation>إعادة الإرسال</translation>
    </message>
    <message>
        <source>Wording…</source>
        <translation>الصياغة…</translation>
    </message>
    <message>
        <source>Messages</source>
        <translation>الرسائل</translation>
    </message>
    <message>
        <source>No messages</source>
        <translation>لا رسائل</translation>
    </message>
    <message>
        <source>Receipts and notices to those who gave an e-mail address or phone number appear here.</source>
        <translation>تظهر هنا الإيصالات والإشعارات الموجهة إلى من أعطوا بريدًا إلكترونيًا أو رقم هاتف.</translation>
    </message>
    <message>
        <source>To %1.</source>
        <translation>إلى %1.</translation>
    </message>
    <message>
        <source>With a PDF attached.</source>
        <translation>مع ملف PDF مرفق.</translation>
    </message>
    <message>
        <source>This is a sandbox, so it went nowhere.</source>
        <translation>هذه بيئة اختبار، فلم تصل إلى أحد.</translation>
    </message>
    <message>
        <source>It will be tried again at %1.</source>
        <translation>ستُعاد المحاولة في %1.</translation>
    </message>
    <message>
        <source>The message was sent.</source>
        <translation>أُرسلت الرسالة.</translation>
    </message>
    <message>
        <source>The message failed again.</source>
        <translation>فشل إرسال الرسالة مجددًا.</translation>
    </message>
</context>
<context>
    <name>diwan::MovementForm</name>
    <message>
        <source>Spend from %1</source>
        <translation>إنفاق من %1</translation>
    </message>
    <message>
        <source>A return to %1</source>
        <translation>عائد لصندوق %1</translation>
    </message>
    <message>
        <source>Transfer from %1</source>
        <translation>تحويل من %1</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>تسجيل</translation>
    </message>
    <message>
        <source>What the fund&apos;s money has earned, such as a waqf&apos;s rent.</source>
        <translation>ما درّه مال الصندوق، كإيجار وقف.</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>To</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>Paid to</source>
        <translation>المدفوع له</translation>
    </message>
    <message>
        <source>For</source>
        <translation>الغرض</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>طريقة الدفع</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>It was recorded in the %1 fund.</source>
        <translation>سُجل في صندوق %1.</translation>
    </message>
    <message>
        <source>Of the %1 that may be spent, %2 will be left.</source>
        <translation>سيبقى %2 من %1 المتاح للإنفاق.</translation>
    </message>
    <message>
        <source>Up to %1 may be spent.</source>
        <translation>يمكن إنفاق ما يصل إلى %1.</translation>
    </message>
</context>
<context>
    <name>diwan::NewBookForm</name>
    <message>
        <source>New book</source>
        <translation>دفتر جديد</translation>
    </message>
    <message>
        <source>Create book</source>
        <translation>إنشاء الدفتر</translation>
    </message>
    <message>
        <source>Institution</source>
        <translation>المؤسسة</translation>
    </message>
    <message>
        <source>As it appears on receipts</source>
        <translation>كما يظهر في الإيصالات</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>The default. A book holds any currency.</source>
        <translation>العملة الافتراضية. يقبل الدفتر أي عملة.</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>المشغّل</translation>
    </message>
    <message>
        <source>Your name in the audit log; admin if left empty</source>
        <translation>اسمك في سجل التدقيق؛ admin إن تُرك فارغًا</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>المجلد</translation>
    </message>
    <message>
        <source>On this computer, and not one that is synchronised to the cloud.</source>
        <translation>على هذا الحاسوب، وغير متزامن مع السحابة.</translation>
    </message>
    <message>
        <source>For practice, with simulated cards, mail and prices</source>
        <translation>للتدريب، مع محاكاة البطاقات والبريد والأسعار</translation>
    </message>
    <message>
        <source>The book will be %1.</source>
        <translation>سيكون الدفتر %1.</translation>
    </message>
</context>
<context>
    <name>diwan::OperatorsPanel</name>
    <message>
        <source>Add operator…</source>
        <translation>إضافة مشغّل…</translation>
    </message>
    <message>
        <source>New recovery code…</source>
        <translation>رمز استعادة جديد…</translation>
    </message>
    <message>
        <source>Change role…</source>
        <translation>تغيير الدور…</translation>
    </message>
    <message>
        <source>Reset password…</source>
        <translation>إعادة تعيين كلمة المرور…</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>إزالة…</translation>
    </message>
    <message>
        <source>Once another operator can approve, refunds, payouts and these changes wait for them on the Approvals page.</source>
        <translation>متى وُجد مشغّل آخر يملك الاعتماد، انتظرته عمليات الاسترداد والصرف وهذه التغييرات في صفحة الاعتمادات.</translation>
    </message>
    <message>
        <source>%1 (you)</source>
        <translation>%1 (أنت)</translation>
    </message>
    <message>
        <source>None</source>
        <translation>لا يوجد</translation>
    </message>
    <message>
        <source>Temporary</source>
        <translation>مؤقتة</translation>
    </message>
    <message>
        <source>Their own</source>
        <translation>خاصة به</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>المشغّلون</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>الدور</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>كلمة المرور</translation>
    </message>
    <message>
        <source>What the role does</source>
        <translation>صلاحيات الدور</translation>
    </message>
    <message>
        <source>Add an operator</source>
        <translation>إضافة مشغّل</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>إضافة</translation>
    </message>
    <message>
        <source>Tell them the temporary password. They choose their own when they first sign in.</source>
        <translation>أبلغه بكلمة المرور المؤقتة. وسيختار كلمته عند أول تسجيل دخول.</translation>
    </message>
    <message>
        <source>Temporary password</source>
        <translation>كلمة مرور مؤقتة</translation>
    </message>
    <message>
        <source>%1 can now sign in.</source>
        <translation>يمكن الآن للمشغّل %1 تسجيل الدخول.</translation>
    </message>
    <message>
        <source>The role of %1</source>
        <translation>دور %1</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>تغيير</translation>
    </message>
    <message>
        <source>%1 now has the role %2.</source>
        <translation>دور %1 الآن: %2.</translation>
    </message>
    <message>
        <source>Reset the password of %1</source>
        <translation>إعادة تعيين كلمة مرور %1</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>إعادة تعيين</translation>
    </message>
    <message>
        <source>They are signed out, and choose their own again when they next sign in.</source>
        <translation>يُسجَّل خروجه، ويختار كلمته من جديد عند دخوله التالي.</translation>
    </message>
    <message>
        <source>The password of %1 is reset.</source>
        <translation>أُعيد تعيين كلمة مرور %1.</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>إزالة %1</translation>
    </message>
    <message>
        <source>They can no longer sign in, and their requests cannot be approved. The audit log keeps their name.</source>
        <translation>لن يستطيع تسجيل الدخول، ولا يمكن اعتماد طلباته. ويبقى اسمه في سجل التدقيق.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>إزالة</translation>
    </message>
    <message>
        <source>%1 is removed.</source>
        <translation>تمت إزالة %1.</translation>
    </message>
    <message>
        <source>New recovery code</source>
        <translation>رمز استعادة جديد</translation>
    </message>
    <message>
        <source>The old code stops working. Do this if it is lost, or someone has seen it.</source>
        <translation>يبطل الرمز القديم. افعل هذا إن ضاع أو اطّلع عليه أحد.</translation>
    </message>
    <message>
        <source>Make a new code</source>
        <translation>إنشاء رمز جديد</translation>
    </message>
    <message>
        <source>It replaces the old one once request %1 is approved.</source>
        <translation>يحل محل القديم بعد اعتماد الطلب %1.</translation>
    </message>
</context>
<context>
    <name>diwan::OverviewPage</name>
    <message>
        <source>Overview</source>
        <translation>نظرة عامة</translation>
    </message>
    <message>
        <source>Today&apos;s work, and what needs you</source>
        <translation>عمل اليوم، وما يتطلب تدخلك</translation>
    </message>
    <message>
        <source>Currency of the figures</source>
        <translation>عملة الأرقام</translation>
    </message>
    <message>
        <source>Donations today</source>
        <translation>تبرعات اليوم</translation>
    </message>
    <message>
        <source>Zakat due</source>
        <translation>الزكاة الواجبة</translation>
    </message>
    <message>
        <source>Zakat collected</source>
        <translation>الزكاة المحصَّلة</translation>
    </message>
    <message>
        <source>In arrears</source>
        <translation>عليه متأخرات</translation>
    </message>
    <message>
        <source>Donations in the last 30 days</source>
        <translation>التبرعات في آخر 30 يومًا</translation>
    </message>
    <message>
        <source>Donations</source>
        <translation>التبرعات</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>None in this currency</source>
        <translation>لا شيء بهذه العملة</translation>
    </message>
    <message>
        <source>Figures in</source>
        <translation>الأرقام بعملة</translation>
    </message>
    <message>
        <source>New donation</source>
        <translation>تبرع جديد</translation>
    </message>
    <message>
        <source>Funds held</source>
        <translation>أرصدة الصناديق</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>عرض</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>استئناف…</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>مراجعة</translation>
    </message>
    <message>
        <source>Ask now</source>
        <translation>سؤال الآن</translation>
    </message>
    <message>
        <source>Resend</source>
        <translation>إعادة الإرسال</translation>
    </message>
    <message>
        <source>Set price</source>
        <translation>تحديد السعر</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>المتبقي</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 من %2</translation>
    </message>
    <message>
        <source>No run yet</source>
        <translation>لا دورة بعد</translation>
    </message>
    <message>
        <source>All time</source>
        <translation>كل الأوقات</translation>
    </message>
    <message numerus="yes">
        <source>%Ln contracts</source>
        <translation>
            <numerusform>لا عقود</numerusform>
            <numerusform>عقد واحد</numerusform>
            <numerusform>عقدان</numerusform>
            <numerusform>%Ln عقود</numerusform>
            <numerusform>%Ln عقدًا</numerusform>
            <numerusform>%Ln عقد</numerusform>
        </translation>
    </message>
    <message>
        <source>Donations in %1, last 30 days</source>
        <translation>التبرعات بعملة %1، آخر 30 يومًا</translation>
    </message>
    <message>
        <source>Diwan crashed on %1. What was in the book is safe.</source>
        <translation>انهار ديوان في %1. ما كان في الدفتر سليم.</translation>
    </message>
    <message>
        <source>Jobs left unfinished: %1</source>
        <translation>مهام غير مكتملة: %1</translation>
    </message>
    <message>
        <source>Schedules whose last run failed: %1</source>
        <translation>أعمال مجدولة فشل آخر تشغيل لها: %1</translation>
    </message>
    <message>
        <source>Card payments held in suspense: %1</source>
        <translation>دفعات بطاقات في الحساب المعلّق: %1</translation>
    </message>
    <message>
        <source>Card payments with no answer yet: %1</source>
        <translation>دفعات بطاقات بلا رد حتى الآن: %1</translation>
    </message>
    <message>
        <source>Card payments with no answer for over an hour: %1</source>
        <translation>دفعات بطاقات بلا رد منذ أكثر من ساعة: %1</translation>
    </message>
    <message>
        <source>Requests waiting for approval: %1</source>
        <translation>طلبات تنتظر الاعتماد: %1</translation>
    </message>
    <message>
        <source>Recurring gifts that were declined: %1</source>
        <translation>تبرعات دورية مرفوضة: %1</translation>
    </message>
    <message>
        <source>Messages that failed: %1</source>
        <translation>رسائل فشل إرسالها: %1</translation>
    </message>
    <message>
        <source>Messages that may not have left: %1</source>
        <translation>رسائل ربما لم تُرسل: %1</translation>
    </message>
    <message>
        <source>Contracts in arrears: %1</source>
        <translation>عقود عليها متأخرات: %1</translation>
    </message>
    <message>
        <source>Contracts whose card has stopped: %1</source>
        <translation>عقود أُوقفت بطاقتها: %1</translation>
    </message>
    <message>
        <source>Past days that are not closed: %1</source>
        <translation>أيام ماضية لم تُقفل: %1</translation>
    </message>
    <message>
        <source>Contracts awaiting a step: %1</source>
        <translation>عقود بانتظار خطوة: %1</translation>
    </message>
    <message>
        <source>Holders in a zakat run that awaits review: %1</source>
        <translation>مُلّاك في دورة زكاة تنتظر المراجعة: %1</translation>
    </message>
    <message>
        <source>No recent gold price in %1</source>
        <translation>لا سعر حديث للذهب بعملة %1</translation>
    </message>
    <message>
        <source>No recent silver price in %1</source>
        <translation>لا سعر حديث للفضة بعملة %1</translation>
    </message>
</context>
<context>
    <name>diwan::PagePicture</name>
    <message>
        <source>Preview of the receipt</source>
        <translation>معاينة الإيصال</translation>
    </message>
</context>
<context>
    <name>diwan::PasswordForms</name>
    <message>
        <source>Once more</source>
        <translation>مرة أخرى</translation>
    </message>
    <message>
        <source>At least %1 characters. A few words will do.</source>
        <translation>الحد الأدنى لعدد الأحرف %1. تكفي بضع كلمات.</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>كلمتا المرور مختلفتان.</translation>
    </message>
    <message>
        <source>Change your password</source>
        <translation>تغيير كلمة مرورك</translation>
    </message>
    <message>
        <source>Choose your own password</source>
        <translation>اختر كلمة مرورك</translation>
    </message>
    <message>
        <source>Set password</source>
        <translation>تعيين كلمة المرور</translation>
    </message>
    <message>
        <source>The book has none yet. From now on it asks for yours, in the window and on the command line.</source>
        <translation>ليس للدفتر كلمة مرور بعد. وسيطلب كلمتك من الآن، في النافذة وفي سطر الأوامر.</translation>
    </message>
    <message>
        <source>An administrator knows the one that you were given, so replace it first.</source>
        <translation>يعرف أحد المسؤولين الكلمة التي أُعطيتها، فغيّرها أولًا.</translation>
    </message>
    <message>
        <source>Current password</source>
        <translation>كلمة المرور الحالية</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>كلمة المرور الجديدة</translation>
    </message>
    <message>
        <source>Use the recovery code</source>
        <translation>استخدام رمز الاستعادة</translation>
    </message>
    <message>
        <source>An administrator can reset the password of %1. If none can sign in, use the code that was shown when the book got its first password.</source>
        <translation>يستطيع أي مسؤول إعادة تعيين كلمة مرور %1. فإن تعذر الدخول على الجميع، فاستخدم الرمز الذي ظهر عند تعيين أول كلمة مرور للدفتر.</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>رمز الاستعادة</translation>
    </message>
    <message>
        <source>The code that you used no longer works.</source>
        <translation>الرمز الذي استخدمته لم يعد صالحًا.</translation>
    </message>
    <message>
        <source>The recovery code</source>
        <translation>رمز الاستعادة</translation>
    </message>
    <message>
        <source>I have written it down</source>
        <translation>لقد دوّنته</translation>
    </message>
    <message>
        <source>It can set any operator&apos;s password, once. Write it down, and lock it away from those who work in the book.</source>
        <translation>يمكن به تعيين كلمة مرور أي مشغّل، مرة واحدة. دوّنه واحفظه بعيدًا عمن يعملون في الدفتر.</translation>
    </message>
    <message>
        <source>This one is shown only now.</source>
        <translation>لن يُعرض هذا الرمز إلا الآن.</translation>
    </message>
</context>
<context>
    <name>diwan::PaymentsTab</name>
    <message>
        <source>Ask the gateway now</source>
        <translation>سؤال البوابة الآن</translation>
    </message>
    <message>
        <source>Resolve…</source>
        <translation>حسم الحالة…</translation>
    </message>
    <message>
        <source>Return to the card…</source>
        <translation>ردّ إلى البطاقة…</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>قيد المعالجة</translation>
    </message>
    <message>
        <source>In suspense</source>
        <translation>في الحساب المعلّق</translation>
    </message>
    <message>
        <source>Card payments that are not settled</source>
        <translation>دفعات البطاقات غير المحسومة</translation>
    </message>
    <message>
        <source>Begun</source>
        <translation>البدء</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>استرداد</translation>
    </message>
    <message>
        <source>Charge</source>
        <translation>خصم</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>State</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Every card payment is settled</source>
        <translation>كل دفعات البطاقات محسومة</translation>
    </message>
    <message>
        <source>One that the gateway has not answered for, or that could not be applied, would wait here.</source>
        <translation>تنتظر هنا الدفعة التي لم تُجب عنها البوابة، أو التي تعذر تخصيصها.</translation>
    </message>
    <message>
        <source>Resolve %1</source>
        <translation>حسم حالة %1</translation>
    </message>
    <message>
        <source>Resolve</source>
        <translation>حسم الحالة</translation>
    </message>
    <message>
        <source>Search the gateway&apos;s own records for this key, and say what you find. Diwan will not ask the gateway about it again.</source>
        <translation>ابحث عن هذا المفتاح في سجلات البوابة نفسها، وحدد ما وجدت. لن يسأل ديوان البوابة عنها مرة أخرى.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>المفتاح</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>النتيجة</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>اختيار…</translation>
    </message>
    <message>
        <source>The money moved</source>
        <translation>انتقل المال</translation>
    </message>
    <message>
        <source>The money did not move</source>
        <translation>لم ينتقل المال</translation>
    </message>
    <message>
        <source>Gateway&apos;s id</source>
        <translation>المعرّف لدى البوابة</translation>
    </message>
    <message>
        <source>Such as pi_…</source>
        <translation>مثل pi_…</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Kept in the audit log</source>
        <translation>يُحفظ في سجل التدقيق</translation>
    </message>
    <message>
        <source>The payment is now in the book.</source>
        <translation>صارت الدفعة في الدفتر.</translation>
    </message>
    <message>
        <source>The payment was given up.</source>
        <translation>صُرف النظر عن الدفعة.</translation>
    </message>
    <message>
        <source>Return %1</source>
        <translation>ردّ %1</translation>
    </message>
    <message>
        <source>It goes back to the card that it came from, and leaves suspense.</source>
        <translation>يُرد إلى البطاقة التي جاء منها، ويخرج من الحساب المعلّق.</translation>
    </message>
    <message>
        <source>Return it</source>
        <translation>ردّ المبلغ</translation>
    </message>
    <message>
        <source>The money went back to the card.</source>
        <translation>رُد المبلغ إلى البطاقة.</translation>
    </message>
</context>
<context>
    <name>diwan::PayoutForm</name>
    <message>
        <source>Pay out zakat</source>
        <translation>صرف الزكاة</translation>
    </message>
    <message>
        <source>Pay out</source>
        <translation>صرف</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>المستفيد</translation>
    </message>
    <message>
        <source>A new name joins the register</source>
        <translation>يُضاف الاسم الجديد إلى السجل</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>المستفيدون</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>المصرف</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>طريقة الدفع</translation>
    </message>
    <message>
        <source>For</source>
        <translation>الغرض</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>اختياري</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>%1 was paid to %2.</source>
        <translation>دُفع %1 إلى %2.</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The register has them as %1.</source>
        <translation>مصرفه في السجل: %1.</translation>
    </message>
    <message>
        <source>%1 will be paid from the zakat fund, which leaves %2.</source>
        <translation>سيُصرف %1 من صندوق الزكاة، فيبقى %2.</translation>
    </message>
    <message>
        <source>The amil cap of %1 % leaves %2.</source>
        <translation>الباقي من سقف العاملين عليها (%1%) هو %2.</translation>
    </message>
    <message>
        <source>The zakat fund has %1.</source>
        <translation>في صندوق الزكاة %1.</translation>
    </message>
</context>
<context>
    <name>diwan::PayoutsTab</name>
    <message>
        <source>Recipient or purpose</source>
        <translation>المستفيد أو الغرض</translation>
    </message>
    <message>
        <source>Reverse…</source>
        <translation>عكس…</translation>
    </message>
    <message>
        <source>Sources and uses…</source>
        <translation>المصادر والاستخدامات…</translation>
    </message>
    <message>
        <source>Pay out…</source>
        <translation>صرف…</translation>
    </message>
    <message>
        <source>Reversal: %1</source>
        <translation>قيد عكسي: %1</translation>
    </message>
    <message>
        <source>(Reversed) %1</source>
        <translation>(معكوس) %1</translation>
    </message>
    <message>
        <source>Payouts</source>
        <translation>الصرف</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Recipient</source>
        <translation>المستفيد</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>المصرف</translation>
    </message>
    <message>
        <source>For</source>
        <translation>الغرض</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>طريقة الدفع</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>In the fund: %1</source>
        <translation>في الصندوق: %1</translation>
    </message>
    <message>
        <source>Nothing has been paid out</source>
        <translation>لم يُصرف شيء</translation>
    </message>
    <message>
        <source>Zakat goes from its own fund to the eight classes of recipient.</source>
        <translation>تُصرف الزكاة من صندوقها في مصارفها الثمانية.</translation>
    </message>
    <message>
        <source>Paid to %1</source>
        <translation>دُفع إلى %1</translation>
    </message>
</context>
<context>
    <name>diwan::PdfSaving</name>
    <message>
        <source>File</source>
        <translation>الملف</translation>
    </message>
    <message>
        <source>PDF files (*.pdf)</source>
        <translation>ملفات PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>فتح</translation>
    </message>
    <message>
        <source>Save as a PDF</source>
        <translation>حفظ بصيغة PDF</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>%1, on the institution&apos;s letterhead and ready to print.</source>
        <translation>%1، بترويسة المؤسسة وبصيغة جاهزة للطباعة.</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>حُفظ باسم %1.</translation>
    </message>
</context>
<context>
    <name>diwan::PeriodsTab</name>
    <message>
        <source>A closed period takes no more entries. Corrections go into the open one.</source>
        <translation>لا تقبل الفترة المقفلة قيودًا جديدة. وتُقيد التصحيحات في الفترة المفتوحة.</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>اليومية</translation>
    </message>
    <message>
        <source>Close a period…</source>
        <translation>إقفال فترة…</translation>
    </message>
    <message>
        <source>Closed periods</source>
        <translation>الفترات المقفلة</translation>
    </message>
    <message>
        <source>From</source>
        <translation>من</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>البداية</translation>
    </message>
    <message>
        <source>To</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>أُقفلت</translation>
    </message>
    <message>
        <source>By</source>
        <translation>بواسطة</translation>
    </message>
    <message>
        <source>Audit entry</source>
        <translation>بند التدقيق</translation>
    </message>
    <message>
        <source>No period is closed</source>
        <translation>لا فترات مقفلة</translation>
    </message>
    <message>
        <source>Close one once its figures are final, and they will never change.</source>
        <translation>أقفل الفترة حين تصبح أرقامها نهائية، فلا تتغير بعدها أبدًا.</translation>
    </message>
    <message>
        <source>Close a period</source>
        <translation>إقفال فترة</translation>
    </message>
    <message>
        <source>Close for good</source>
        <translation>إقفال نهائي</translation>
    </message>
    <message>
        <source>First record all that belongs in it: a period cannot be opened again. Its last day is closed with it, so that it has all its profit.</source>
        <translation>سجّل أولًا كل ما يخصها: فالفترة لا يُعاد فتحها. ويُقفل معها يومها الأخير لتستوفي كل أرباحها.</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>اليوم الأخير</translation>
    </message>
    <message>
        <source>Gifts, payouts, contracts and entries dated up to %1 will be refused.</source>
        <translation>ستُرفض التبرعات وعمليات الصرف والعقود والقيود المؤرخة حتى %1.</translation>
    </message>
    <message>
        <source>The period up to %1 is closed.</source>
        <translation>أُقفلت الفترة حتى %1.</translation>
    </message>
</context>
<context>
    <name>diwan::PoliciesTab</name>
    <message>
        <source>Versions shown</source>
        <translation>الإصدارات المعروضة</translation>
    </message>
    <message>
        <source>Latest versions</source>
        <translation>أحدث الإصدارات</translation>
    </message>
    <message>
        <source>All versions</source>
        <translation>كل الإصدارات</translation>
    </message>
    <message>
        <source>New from this…</source>
        <translation>جديدة من هذه…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>تعديل…</translation>
    </message>
    <message>
        <source>Put in force…</source>
        <translation>العمل بها…</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>أقدم</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>سارية</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>السياسات</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>السياسة</translation>
    </message>
    <message>
        <source>It takes</source>
        <translation>ما تأخذه</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>%1, version %2</source>
        <translation>%1، الإصدار %2</translation>
    </message>
    <message>
        <source>Put %1 in force</source>
        <translation>العمل بالسياسة %1</translation>
    </message>
    <message>
        <source>From now on, a run takes %1, unless it names another policy. Earlier runs do not change.</source>
        <translation>من الآن تأخذ الدورة %1، ما لم تُحدد لها سياسة أخرى. ولا تتغير الدورات السابقة.</translation>
    </message>
    <message>
        <source>Put in force</source>
        <translation>العمل بها</translation>
    </message>
    <message>
        <source>%1 is in force.</source>
        <translation>السياسة %1 سارية.</translation>
    </message>
</context>
<context>
    <name>diwan::PolicyForm</name>
    <message>
        <source>New policy</source>
        <translation>سياسة جديدة</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>تعديل %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Save as version %1</source>
        <translation>حفظ بالإصدار %1</translation>
    </message>
    <message>
        <source>Your Shariah board decides these. Earlier versions stay, and so do the results that used them.</source>
        <translation>تقرر هذه الأحكامَ هيئتكم الشرعية. وتبقى الإصدارات السابقة والنتائج المبنية عليها.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Such as Board 1448</source>
        <translation>مثل: الهيئة 1448</translation>
    </message>
    <message>
        <source>None</source>
        <translation>لا يوجد</translation>
    </message>
    <message>
        <source>%1 is at version %2.</source>
        <translation>السياسة %1 الآن في الإصدار %2.</translation>
    </message>
    <message>
        <source>It takes %1.</source>
        <translation>تأخذ %1.</translation>
    </message>
</context>
<context>
    <name>diwan::PortfolioTab</name>
    <message>
        <source>Currency of the figures</source>
        <translation>عملة الأرقام</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>المتبقي</translation>
    </message>
    <message>
        <source>At risk, over 30 days</source>
        <translation>في خطر، فوق 30 يومًا</translation>
    </message>
    <message>
        <source>At risk, over 90 days</source>
        <translation>في خطر، فوق 90 يومًا</translation>
    </message>
    <message>
        <source>Deferred profit</source>
        <translation>الأرباح المؤجلة</translation>
    </message>
    <message>
        <source>Held for charity</source>
        <translation>المحفوظ للخيرات</translation>
    </message>
    <message>
        <source>Outstanding on late contracts, by days late</source>
        <translation>المتبقي على العقود المتأخرة، حسب أيام التأخر</translation>
    </message>
    <message>
        <source>Days late</source>
        <translation>أيام التأخر</translation>
    </message>
    <message>
        <source>Nothing is late</source>
        <translation>لا متأخرات</translation>
    </message>
    <message>
        <source>Expected cash, by month</source>
        <translation>النقد المتوقع، حسب الشهر</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>الشهر</translation>
    </message>
    <message>
        <source>Nothing is expected</source>
        <translation>لا شيء متوقع</translation>
    </message>
    <message>
        <source>Ageing</source>
        <translation>أعمار الديون</translation>
    </message>
    <message>
        <source>Contracts</source>
        <translation>العقود</translation>
    </message>
    <message>
        <source>Expected cash</source>
        <translation>النقد المتوقع</translation>
    </message>
    <message>
        <source>Instalments</source>
        <translation>الأقساط</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>المتوقع</translation>
    </message>
    <message>
        <source>No instalments are to come</source>
        <translation>لا أقساط قادمة</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Due in %1</source>
        <translation>يستحق في %1</translation>
    </message>
    <message>
        <source>Contracts: %1</source>
        <translation>العقود: %1</translation>
    </message>
    <message>
        <source>%1 % of the portfolio</source>
        <translation>%1% من المحفظة</translation>
    </message>
    <message>
        <source>At the last day close</source>
        <translation>عند آخر إقفال يومي</translation>
    </message>
    <message>
        <source>From late charges</source>
        <translation>من غرامات التأخير</translation>
    </message>
</context>
<context>
    <name>diwan::PriceForms</name>
    <message>
        <source>from today</source>
        <translation>لهذا اليوم</translation>
    </message>
    <message numerus="yes">
        <source>%Ln days old</source>
        <translation>
            <numerusform>من اليوم</numerusform>
            <numerusform>منذ يوم</numerusform>
            <numerusform>منذ يومين</numerusform>
            <numerusform>منذ %Ln أيام</numerusform>
            <numerusform>منذ %Ln يومًا</numerusform>
            <numerusform>منذ %Ln يوم</numerusform>
        </translation>
    </message>
    <message>
        <source>Metal</source>
        <translation>المعدن</translation>
    </message>
    <message>
        <source>Price is for</source>
        <translation>وحدة السعر</translation>
    </message>
    <message>
        <source>One gram</source>
        <translation>غرام واحد</translation>
    </message>
    <message>
        <source>One troy ounce</source>
        <translation>أونصة تروي واحدة</translation>
    </message>
    <message>
        <source>Set a price</source>
        <translation>تحديد سعر</translation>
    </message>
    <message>
        <source>Set price</source>
        <translation>تحديد السعر</translation>
    </message>
    <message>
        <source>It replaces any price that the book has for that metal, day and currency.</source>
        <translation>يحل محل أي سعر في الدفتر للمعدن واليوم والعملة نفسها.</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>السعر</translation>
    </message>
    <message>
        <source>With all its decimals</source>
        <translation>بكل منازله العشرية</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>The nisab will be %1.</source>
        <translation>سيكون النصاب %1.</translation>
    </message>
    <message>
        <source>%1 g will be worth %2.</source>
        <translation>ستكون قيمة %1 غ %2.</translation>
    </message>
    <message>
        <source>%1 on %2 is %3.</source>
        <translation>سعر %1 في %2 هو %3.</translation>
    </message>
    <message>
        <source>%1 Check it. %2</source>
        <translation>%1 تحقق منه. %2</translation>
    </message>
    <message>
        <source>Import prices</source>
        <translation>استيراد الأسعار</translation>
    </message>
    <message>
        <source>A CSV file or a workbook, with a date and a price in each row.</source>
        <translation>ملف CSV أو مصنف، في كل صف منه تاريخ وسعر.</translation>
    </message>
</context>
<context>
    <name>diwan::PricesTab</name>
    <message>
        <source>Metal</source>
        <translation>المعدن</translation>
    </message>
    <message>
        <source>The nisab over the last year</source>
        <translation>النصاب خلال السنة الأخيرة</translation>
    </message>
    <message>
        <source>Nisab</source>
        <translation>النصاب</translation>
    </message>
    <message>
        <source>No price in the last year</source>
        <translation>لا سعر في السنة الأخيرة</translation>
    </message>
    <message>
        <source>Fetch today&apos;s</source>
        <translation>جلب سعر اليوم</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>استيراد…</translation>
    </message>
    <message>
        <source>Set a price…</source>
        <translation>تحديد سعر…</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>الأسعار</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>السعر</translation>
    </message>
    <message>
        <source>Flag</source>
        <translation>مؤشر</translation>
    </message>
    <message>
        <source>Implausible</source>
        <translation>غير معقول</translation>
    </message>
    <message>
        <source>No prices yet</source>
        <translation>لا أسعار بعد</translation>
    </message>
    <message>
        <source>Set one, or import a file of them.</source>
        <translation>حدد سعرًا، أو استورد ملف أسعار.</translation>
    </message>
    <message>
        <source>The nisab at each day&apos;s gold price</source>
        <translation>النصاب بسعر الذهب في كل يوم</translation>
    </message>
    <message>
        <source>The nisab at each day&apos;s silver price</source>
        <translation>النصاب بسعر الفضة في كل يوم</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The price feed is not answering, so the last known price still applies: %1.</source>
        <translation>خدمة الأسعار لا تستجيب، فيبقى آخر سعر معروف ساريًا: %1.</translation>
    </message>
    <message>
        <source>The book already has the feed&apos;s latest prices.</source>
        <translation>أحدث أسعار الخدمة موجودة في الدفتر بالفعل.</translation>
    </message>
    <message>
        <source>New prices from the feed: %1.</source>
        <translation>أسعار جديدة من الخدمة: %1.</translation>
    </message>
</context>
<context>
    <name>diwan::ProcessCard</name>
    <message>
        <source>Processor and memory</source>
        <translation>المعالج والذاكرة</translation>
    </message>
    <message>
        <source>Processor %</source>
        <translation>المعالج %</translation>
    </message>
    <message>
        <source>Memory MB</source>
        <translation>الذاكرة م.ب</translation>
    </message>
    <message>
        <source>Diwan as a whole</source>
        <translation>ديوان إجمالًا</translation>
    </message>
    <message>
        <source>What it takes from this computer</source>
        <translation>ما يستهلكه من هذا الحاسوب</translation>
    </message>
    <message>
        <source>100 % is one core of %1</source>
        <translation>100% تعني نواة واحدة من %1</translation>
    </message>
    <message numerus="yes">
        <source>%Ln threads</source>
        <translation>
            <numerusform>لا خيوط</numerusform>
            <numerusform>خيط واحد</numerusform>
            <numerusform>خيطان</numerusform>
            <numerusform>%Ln خيوط</numerusform>
            <numerusform>%Ln خيطًا</numerusform>
            <numerusform>%Ln خيط</numerusform>
        </translation>
    </message>
    <message>
        <source>Processor %1 %, memory %2 MB.</source>
        <translation>المعالج %1%، الذاكرة %2 م.ب.</translation>
    </message>
</context>
<context>
    <name>diwan::ProcessDetail</name>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1 MB</source>
        <translation>%1 م.ب</translation>
    </message>
    <message>
        <source>Processor</source>
        <translation>المعالج</translation>
    </message>
    <message>
        <source>100 % is one core. The peak is that of the busiest quarter of a second.</source>
        <translation>100% تعني نواة واحدة. والذروة هي قيمة أكثر ربع ثانية ازدحامًا.</translation>
    </message>
    <message>
        <source>Average</source>
        <translation>المتوسط</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>الذروة</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>الذاكرة</translation>
    </message>
    <message>
        <source>The memory in use. It rises during a large job, and should then level off.</source>
        <translation>الذاكرة المستخدمة. ترتفع أثناء المهام الكبيرة، ثم ينبغي أن تستقر.</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>المستخدم</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>الخيوط</translation>
    </message>
    <message>
        <source>The executors&apos; workers, with those of the window and of monitoring.</source>
        <translation>عمال المنفّذات، مع عمال النافذة والمراقبة.</translation>
    </message>
    <message>
        <source>All threads</source>
        <translation>كل الخيوط</translation>
    </message>
    <message>
        <source>%1 now</source>
        <translation>%1 الآن</translation>
    </message>
    <message>
        <source>Peak %1</source>
        <translation>الذروة %1</translation>
    </message>
    <message>
        <source>Not recorded</source>
        <translation>غير مسجل</translation>
    </message>
    <message>
        <source>Not known on this system</source>
        <translation>غير معروف في هذا النظام</translation>
    </message>
</context>
<context>
    <name>diwan::ProviderForm</name>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Provider</source>
        <translation>المزوّد</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>الخادم</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>العنوان</translation>
    </message>
    <message>
        <source>Security</source>
        <translation>الأمان</translation>
    </message>
    <message>
        <source>STARTTLS, usually on port 587</source>
        <translation>STARTTLS، عادةً على المنفذ 587</translation>
    </message>
    <message>
        <source>TLS, usually on port 465</source>
        <translation>TLS، عادةً على المنفذ 465</translation>
    </message>
    <message>
        <source>None, for a server on this computer</source>
        <translation>بلا تشفير، لخادم على هذا الحاسوب</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>المرسل</translation>
    </message>
    <message>
        <source>The address that mail comes from</source>
        <translation>العنوان الذي يصدر منه البريد</translation>
    </message>
    <message>
        <source>A number with its country code</source>
        <translation>رقم مع رمز الدولة</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>اسم المستخدم</translation>
    </message>
    <message>
        <source>Account SID</source>
        <translation>SID الحساب</translation>
    </message>
    <message>
        <source>Empty, to keep the one that is stored</source>
        <translation>اتركه فارغًا للإبقاء على المحفوظ</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>الشهادات</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt)</source>
        <translation>الشهادات (*.pem *.crt)</translation>
    </message>
    <message>
        <source>Those that the system trusts</source>
        <translation>التي يثق بها النظام</translation>
    </message>
    <message>
        <source>Such as mail.example.org:587</source>
        <translation>مثل mail.example.org:587</translation>
    </message>
    <message>
        <source>It goes to this computer&apos;s keychain, never into the book. With no keychain, leave it empty and set %1.</source>
        <translation>يُحفظ في مخزن مفاتيح هذا الحاسوب، لا في الدفتر أبدًا. إن لم يوجد مخزن مفاتيح فاتركه فارغًا واضبط %1.</translation>
    </message>
</context>
<context>
    <name>diwan::ProvidersPanel</name>
    <message>
        <source>A sandbox reaches no outside service</source>
        <translation>لا تتصل بيئة الاختبار بأي خدمة خارجية</translation>
    </message>
    <message>
        <source>Its card gateway, mail, SMS and price feed are simulated. In a real book, you set up Stripe, a mail server, Twilio and a price feed here.</source>
        <translation>بوابة البطاقات والبريد والرسائل النصية وخدمة الأسعار فيها محاكاة. وفي الدفتر الحقيقي تهيئ هنا Stripe وخادم بريد وTwilio وخدمة أسعار.</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>اختبار</translation>
    </message>
    <message>
        <source>Turn off…</source>
        <translation>تعطيل…</translation>
    </message>
    <message>
        <source>Set up…</source>
        <translation>تهيئة…</translation>
    </message>
    <message>
        <source>Not set up, so this book takes no cards.</source>
        <translation>غير مهيأة، فلا يقبل هذا الدفتر البطاقات.</translation>
    </message>
    <message>
        <source>Not set up, so no e-mail is sent.</source>
        <translation>غير مهيأ، فلا يُرسل بريد إلكتروني.</translation>
    </message>
    <message>
        <source>Not set up, so no SMS is sent.</source>
        <translation>غير مهيأة، فلا تُرسل رسائل نصية.</translation>
    </message>
    <message>
        <source>Not set up, so gold and silver prices are typed or imported.</source>
        <translation>غير مهيأة، فتُدخل أسعار الذهب والفضة يدويًا أو تُستورد.</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>تغيير…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Provider</source>
        <translation>المزوّد</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <translation>%1، على %2</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Sender</source>
        <translation>المرسل</translation>
    </message>
    <message>
        <source>Missing on this computer. Give it under Change, or in %1.</source>
        <translation>غير موجود على هذا الحاسوب. أدخله من «تغيير»، أو في %1.</translation>
    </message>
    <message>
        <source>In this computer&apos;s keychain</source>
        <translation>في مخزن مفاتيح هذا الحاسوب</translation>
    </message>
    <message>
        <source>From the environment variable %1</source>
        <translation>من متغير البيئة %1</translation>
    </message>
    <message>
        <source>Saved. Press Test to try it.</source>
        <translation>تم الحفظ. اضغط «اختبار» للتجربة.</translation>
    </message>
    <message>
        <source>Send a test message</source>
        <translation>إرسال رسالة اختبار</translation>
    </message>
    <message>
        <source>To</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>The sender&apos;s own address</source>
        <translation>عنوان المرسل نفسه</translation>
    </message>
    <message>
        <source>Empty, to check the account and send nothing</source>
        <translation>اتركه فارغًا لفحص الحساب دون إرسال</translation>
    </message>
    <message>
        <source>Testing…</source>
        <translation>جارٍ الاختبار…</translation>
    </message>
    <message>
        <source>Turn off: %1</source>
        <translation>تعطيل: %1</translation>
    </message>
    <message>
        <source>The book stops using it, and its secret leaves this computer&apos;s keychain.</source>
        <translation>يتوقف الدفتر عن استخدام الخدمة، ويُحذف سرها من مخزن مفاتيح هذا الحاسوب.</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>تعطيل</translation>
    </message>
</context>
<context>
    <name>diwan::QuoteForm</name>
    <message>
        <source>Murabaha quote</source>
        <translation>عرض سعر مرابحة</translation>
    </message>
    <message>
        <source>Make a contract…</source>
        <translation>إنشاء عقد…</translation>
    </message>
    <message>
        <source>Instalment</source>
        <translation>القسط</translation>
    </message>
    <message>
        <source>Effective rate</source>
        <translation>المعدل الفعلي</translation>
    </message>
    <message>
        <source>Cost and profit in each instalment</source>
        <translation>التكلفة والربح في كل قسط</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>التكلفة</translation>
    </message>
    <message>
        <source>Profit</source>
        <translation>الربح</translation>
    </message>
    <message>
        <source>Give the cost, a rate or a profit, and the months</source>
        <translation>أدخل التكلفة، والنسبة أو الربح، وعدد الأشهر</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>جدول الأقساط</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>الاستحقاق</translation>
    </message>
    <message>
        <source>No schedule yet</source>
        <translation>لا جدول أقساط بعد</translation>
    </message>
    <message>
        <source>The last is %1</source>
        <translation>الأخير %1</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>A year, on what is still owed</source>
        <translation>سنويًا، على الرصيد المتبقي</translation>
    </message>
    <message>
        <source>Cost %1 + profit %2 = price %3.</source>
        <translation>التكلفة %1 + الربح %2 = الثمن %3.</translation>
    </message>
    <message>
        <source>Save as a PDF…</source>
        <translation>حفظ بصيغة PDF…</translation>
    </message>
</context>
<context>
    <name>diwan::ReceiptForm</name>
    <message>
        <source>Receipt %1</source>
        <translation>الإيصال %1</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Only the first copy to leave is the original. Each later one keeps the number, and is marked as a duplicate.</source>
        <translation>أول نسخة تصدر هي وحدها الأصل. وكل نسخة بعدها تحمل الرقم نفسه، وتوسم بأنها مكررة.</translation>
    </message>
    <message>
        <source>Issue it</source>
        <translation>طريقة الإصدار</translation>
    </message>
    <message>
        <source>As a PDF, to print</source>
        <translation>بصيغة PDF، للطباعة</translation>
    </message>
    <message>
        <source>By e-mail to the donor</source>
        <translation>بالبريد الإلكتروني إلى المتبرع</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>إرسال</translation>
    </message>
    <message>
        <source>A duplicate of receipt %1</source>
        <translation>نسخة مكررة من الإيصال %1</translation>
    </message>
    <message>
        <source>%1 is on its way.</source>
        <translation>جارٍ إرسال %1.</translation>
    </message>
    <message>
        <source>%1 was saved as %2.</source>
        <translation>تم حفظ %1 باسم %2.</translation>
    </message>
</context>
<context>
    <name>diwan::RecipientForm</name>
    <message>
        <source>Edit recipient %1</source>
        <translation>تعديل المستفيد %1</translation>
    </message>
    <message>
        <source>New recipient</source>
        <translation>مستفيد جديد</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>A person or a body</source>
        <translation>شخص أو جهة</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>المصرف</translation>
    </message>
    <message>
        <source>About</source>
        <translation>نبذة</translation>
    </message>
    <message>
        <source>Optional: why they are eligible</source>
        <translation>اختياري: سبب استحقاقه</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>الهاتف</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>اختياري</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Eligible to be paid</source>
        <translation>مستحق للصرف</translation>
    </message>
    <message>
        <source>%1 is in the register as %2.</source>
        <translation>سُجل %1 في سجل المستفيدين بالرقم %2.</translation>
    </message>
</context>
<context>
    <name>diwan::RecipientsTab</name>
    <message>
        <source>Name or note</source>
        <translation>الاسم أو الملاحظة</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>تعديل…</translation>
    </message>
    <message>
        <source>Pay…</source>
        <translation>صرف…</translation>
    </message>
    <message>
        <source>New recipient</source>
        <translation>مستفيد جديد</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>المستفيدون</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>الرقم</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>الاسم</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>المصرف</translation>
    </message>
    <message>
        <source>About</source>
        <translation>نبذة</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>المستلَم</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>Eligible</source>
        <translation>مستحق</translation>
    </message>
    <message>
        <source>Not eligible</source>
        <translation>غير مستحق</translation>
    </message>
    <message>
        <source>No recipients yet</source>
        <translation>لا مستفيدين بعد</translation>
    </message>
    <message>
        <source>Each belongs to one of the eight classes.</source>
        <translation>ينتمي كل مستفيد إلى أحد المصارف الثمانية.</translation>
    </message>
</context>
<context>
    <name>diwan::ReconcileTab</name>
    <message>
        <source>Nothing: it cancels out with another entry</source>
        <translation>لا شيء: تلغيها حركة أخرى</translation>
    </message>
    <message>
        <source>%1, and %2 more</source>
        <translation>%1، و%2 غيرها</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>مطابَق</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>لا مطابقة</translation>
    </message>
    <message>
        <source>Name or reference</source>
        <translation>الاسم أو المرجع</translation>
    </message>
    <message>
        <source>Entries shown</source>
        <translation>الحركات المعروضة</translation>
    </message>
    <message>
        <source>Still to match</source>
        <translation>بانتظار المطابقة</translation>
    </message>
    <message>
        <source>All entries</source>
        <translation>كل الحركات</translation>
    </message>
    <message>
        <source>Confirm all…</source>
        <translation>تأكيد الكل…</translation>
    </message>
    <message>
        <source>Bank entries</source>
        <translation>الحركات البنكية</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>The bank says</source>
        <translation>بيان البنك</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>المطابقة</translation>
    </message>
    <message>
        <source>In the book</source>
        <translation>في الدفتر</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>تأكيد</translation>
    </message>
    <message>
        <source>Match by hand…</source>
        <translation>مطابقة يدوية…</translation>
    </message>
    <message>
        <source>Book as a donation…</source>
        <translation>قيده تبرعًا…</translation>
    </message>
    <message>
        <source>Book as an instalment…</source>
        <translation>قيده قسطًا…</translation>
    </message>
    <message>
        <source>Unmatch…</source>
        <translation>إلغاء المطابقة…</translation>
    </message>
    <message>
        <source>Entry %1</source>
        <translation>الحركة %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Open in the book with this amount, within a week: %1. Match it by hand if it is there.</source>
        <translation>المفتوح في الدفتر بهذا المبلغ، في حدود أسبوع: %1. طابقها يدويًا إن كانت موجودة.</translation>
    </message>
    <message>
        <source>Nothing in the book stands out. If this money is not there yet, book it from here.</source>
        <translation>لا مقابل واضح في الدفتر. إن لم يكن هذا المبلغ مقيدًا بعد، فقيّده من هنا.</translation>
    </message>
    <message>
        <source>Nothing in the book stands out. For a bank&apos;s fee, post a manual entry on the Ledger page.</source>
        <translation>لا مقابل واضح في الدفتر. إن كانت رسومًا بنكية، فرحّل قيدًا يدويًا في صفحة دفتر الأستاذ.</translation>
    </message>
    <message>
        <source>No entry is waiting to be matched</source>
        <translation>لا حركات بانتظار المطابقة</translation>
    </message>
    <message>
        <source>Import the bank&apos;s statement, or drop its file on the window.</source>
        <translation>استورد كشف البنك، أو أفلت ملفه على النافذة.</translation>
    </message>
    <message>
        <source>Take the match back</source>
        <translation>إلغاء المطابقة</translation>
    </message>
    <message>
        <source>The entry will be open again. What was booked from it stays in the book, until it is refunded or reversed.</source>
        <translation>ستعود الحركة مفتوحة. وما قُيد منها يبقى في الدفتر حتى يُسترد أو يُعكس.</translation>
    </message>
    <message>
        <source>Both sides will be open again. Nothing in the ledger changes.</source>
        <translation>سيعود الجانبان مفتوحين. لا يتغير شيء في دفتر الأستاذ.</translation>
    </message>
    <message>
        <source>Unmatch</source>
        <translation>إلغاء المطابقة</translation>
    </message>
    <message>
        <source>The match was taken back.</source>
        <translation>أُلغيت المطابقة.</translation>
    </message>
</context>
<context>
    <name>diwan::RecurringForm</name>
    <message>
        <source>Monthly</source>
        <translation>شهري</translation>
    </message>
    <message>
        <source>Weekly</source>
        <translation>أسبوعي</translation>
    </message>
    <message>
        <source>Quarterly</source>
        <translation>ربع سنوي</translation>
    </message>
    <message>
        <source>Yearly</source>
        <translation>سنوي</translation>
    </message>
    <message>
        <source>New recurring gift</source>
        <translation>تبرع دوري جديد</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>إضافة</translation>
    </message>
    <message>
        <source>The card is charged on each due date, from the first. A date that is missed is caught up.</source>
        <translation>يُخصم من البطاقة في كل موعد استحقاق، بدءًا من الأول. والموعد الفائت يُستدرك.</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>التكرار</translation>
    </message>
    <message>
        <source>First due</source>
        <translation>أول استحقاق</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>عدد المرات</translation>
    </message>
    <message>
        <source>Until it is ended</source>
        <translation>حتى يُنهى</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>البريد الإلكتروني</translation>
    </message>
    <message>
        <source>Optional, for receipts</source>
        <translation>اختياري، للإيصالات</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>الهاتف</translation>
    </message>
</context>
<context>
    <name>diwan::RecurringTab</name>
    <message>
        <source>State</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>All</source>
        <translation>الكل</translation>
    </message>
    <message>
        <source>Declined</source>
        <translation>مرفوض</translation>
    </message>
    <message>
        <source>New recurring gift</source>
        <translation>تبرع دوري جديد</translation>
    </message>
    <message>
        <source>Try again…</source>
        <translation>إعادة المحاولة…</translation>
    </message>
    <message>
        <source>Skip a date…</source>
        <translation>تخطي موعد…</translation>
    </message>
    <message>
        <source>End…</source>
        <translation>إنهاء…</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 من %2</translation>
    </message>
    <message>
        <source>Recurring gifts</source>
        <translation>التبرعات الدورية</translation>
    </message>
    <message>
        <source>Donor</source>
        <translation>المتبرع</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>How often</source>
        <translation>التكرار</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>التالي</translation>
    </message>
    <message>
        <source>Collected</source>
        <translation>المحصَّل</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>نشط</translation>
    </message>
    <message>
        <source>Collecting</source>
        <translation>قيد التحصيل</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>متوقف مؤقتًا</translation>
    </message>
    <message>
        <source>Its fund is closed.</source>
        <translation>صندوقه مغلق.</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>مكتمل</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>منتهٍ</translation>
    </message>
    <message>
        <source>None has been declined</source>
        <translation>لم يُرفض أي منها</translation>
    </message>
    <message>
        <source>No recurring gifts</source>
        <translation>لا تبرعات دورية</translation>
    </message>
    <message>
        <source>Diwan collects each from the donor&apos;s saved card, once for each due date.</source>
        <translation>يحصّل ديوان كل تبرع من بطاقة المتبرع المحفوظة، مرة في كل موعد استحقاق.</translation>
    </message>
    <message>
        <source>Recurring gifts are collected by card, and this book has no card gateway.</source>
        <translation>تُحصَّل التبرعات الدورية بالبطاقة، وليس لهذا الدفتر بوابة بطاقات.</translation>
    </message>
    <message>
        <source>Set one up</source>
        <translation>تهيئة بوابة</translation>
    </message>
    <message>
        <source>%1 will first be collected on %2.</source>
        <translation>سيُحصَّل %1 أول مرة في %2.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>إعادة المحاولة</translation>
    </message>
    <message>
        <source>Charge the card</source>
        <translation>الخصم من البطاقة</translation>
    </message>
    <message>
        <source>The gift of %1 that was due from %2 on %3 was declined. %4</source>
        <translation>رُفض تبرع بمبلغ %1 كان مستحقًا من %2 في %3. %4</translation>
    </message>
    <message>
        <source>If it is accepted, any later dates that have passed are collected too.</source>
        <translation>إن قُبل، حُصّلت معه المواعيد اللاحقة التي فاتت.</translation>
    </message>
    <message>
        <source>Skip %1</source>
        <translation>تخطي %1</translation>
    </message>
    <message>
        <source>%1 will not be collected from %2 for this date. Later dates stay as they are.</source>
        <translation>لن يُحصَّل %1 من %2 عن هذا الموعد. وتبقى المواعيد اللاحقة كما هي.</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>تخطٍّ</translation>
    </message>
    <message>
        <source>The date was skipped.</source>
        <translation>تم تخطي الموعد.</translation>
    </message>
    <message>
        <source>End this recurring gift</source>
        <translation>إنهاء هذا التبرع الدوري</translation>
    </message>
    <message>
        <source>No further date will be charged to %1. Their gifts so far stay.</source>
        <translation>لن يُخصم من %1 عن أي موعد آخر. وتبقى تبرعاته السابقة.</translation>
    </message>
    <message>
        <source>End it</source>
        <translation>إنهاء</translation>
    </message>
    <message>
        <source>The recurring gift has ended.</source>
        <translation>انتهى التبرع الدوري.</translation>
    </message>
    <message>
        <source>Collect recurring gifts</source>
        <translation>تحصيل التبرعات الدورية</translation>
    </message>
    <message>
        <source>Each donor&apos;s card will be charged for every date that is due by today. Diwan also does this by itself while it is open.</source>
        <translation>سيُخصم من بطاقة كل متبرع عن كل موعد حلّ حتى اليوم. ويفعل ديوان ذلك تلقائيًا ما دام مفتوحًا.</translation>
    </message>
    <message>
        <source>Charge now</source>
        <translation>خصم الآن</translation>
    </message>
    <message>
        <source>Collect what is due…</source>
        <translation>تحصيل المستحق…</translation>
    </message>
</context>
<context>
    <name>diwan::RefundForm</name>
    <message>
        <source>Refund %1</source>
        <translation>استرداد %1</translation>
    </message>
    <message>
        <source>Refund</source>
        <translation>استرداد</translation>
    </message>
    <message>
        <source>%1 gave %2 on %3.</source>
        <translation>تبرع %1 بمبلغ %2 في %3.</translation>
    </message>
    <message>
        <source>%1 gave %2 on %3, of which %4 is left.</source>
        <translation>تبرع %1 بمبلغ %2 في %3، وبقي منه %4.</translation>
    </message>
    <message>
        <source>An anonymous donor</source>
        <translation>فاعل خير</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>To the same card</source>
        <translation>إلى البطاقة نفسها</translation>
    </message>
    <message>
        <source>Paid back by</source>
        <translation>طريقة الرد</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Kept in the audit log</source>
        <translation>يُحفظ في سجل التدقيق</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 of %2 was refunded.</source>
        <translation>استُرد %1 من %2.</translation>
    </message>
    <message>
        <source>%1 will go back to the card, from the %2 fund. This cannot be undone.</source>
        <translation>سيُرد %1 إلى البطاقة من صندوق %2. لا يمكن التراجع عن ذلك.</translation>
    </message>
    <message>
        <source>%1 will be recorded as paid back from the %2 fund. Diwan moves no money: pay it yourself.</source>
        <translation>سيُسجل ردّ %1 من صندوق %2. لا يحوّل ديوان أي مال: ادفعه بنفسك.</translation>
    </message>
</context>
<context>
    <name>diwan::RestoreForm</name>
    <message>
        <source>Restore a backup</source>
        <translation>استعادة نسخة احتياطية</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>استعادة</translation>
    </message>
    <message>
        <source>Diwan books (*.diwan);;All files (*)</source>
        <translation>دفاتر ديوان (*.diwan);;كل الملفات (*)</translation>
    </message>
    <message>
        <source>The backup is verified first. What is in the book&apos;s place now is kept under another name.</source>
        <translation>يُتحقق من النسخة أولًا. وما يوجد الآن مكان الدفتر يُحفظ باسم آخر.</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>النسخة الاحتياطية</translation>
    </message>
    <message>
        <source>Book</source>
        <translation>الدفتر</translation>
    </message>
    <message>
        <source>The book to replace, a new name, or a shared book&apos;s address.</source>
        <translation>الدفتر المراد استبداله، أو اسم جديد، أو عنوان دفتر مشترك.</translation>
    </message>
    <message>
        <source>Administrator</source>
        <translation>المسؤول</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>كلمة المرور</translation>
    </message>
    <message>
        <source>Leave these two empty if the book has no passwords.</source>
        <translation>اترك هذين الحقلين فارغين إن لم تكن للدفتر كلمات مرور.</translation>
    </message>
    <message>
        <source>Whatever was entered after the backup must be entered again. Card payments made since are asked of the gateway, and wait in suspense.</source>
        <translation>يجب إعادة إدخال كل ما أُدخل بعد النسخة الاحتياطية. أما دفعات البطاقات التي تمت بعدها فتُسأل عنها البوابة، وتنتظر في الحساب المعلّق.</translation>
    </message>
</context>
<context>
    <name>diwan::ResultsTab</name>
    <message>
        <source>Holder or id</source>
        <translation>المالك أو المعرّف</translation>
    </message>
    <message>
        <source>Results shown</source>
        <translation>النتائج المعروضة</translation>
    </message>
    <message>
        <source>All results</source>
        <translation>كل النتائج</translation>
    </message>
    <message>
        <source>New since the last run</source>
        <translation>الجديد منذ آخر دورة</translation>
    </message>
    <message>
        <source>All exceptions</source>
        <translation>كل الاستثناءات</translation>
    </message>
    <message>
        <source>%1 · check</source>
        <translation>%1 · للمراجعة</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>النتائج</translation>
    </message>
    <message>
        <source>Holder</source>
        <translation>المالك</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>المعرّف</translation>
    </message>
    <message>
        <source>Valued on</source>
        <translation>تاريخ التقييم</translation>
    </message>
    <message>
        <source>Wealth</source>
        <translation>المال</translation>
    </message>
    <message>
        <source>Nisab</source>
        <translation>النصاب</translation>
    </message>
    <message>
        <source>Zakat due</source>
        <translation>الزكاة الواجبة</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>الحكم</translation>
    </message>
    <message>
        <source>Run %1, as of %2 · %3</source>
        <translation>الدورة %1، كما في %2 · %3</translation>
    </message>
    <message>
        <source>This run has no results</source>
        <translation>لا نتائج لهذه الدورة</translation>
    </message>
    <message>
        <source>No results yet</source>
        <translation>لا نتائج بعد</translation>
    </message>
    <message>
        <source>No account had a balance by its date, or no year of holding had ended.</source>
        <translation>لم يكن لأي حساب رصيد حتى تاريخها، أو لم يتم أي حول.</translation>
    </message>
    <message>
        <source>Import accounts and set a price, then run zakat.</source>
        <translation>استورد الحسابات وحدد سعرًا، ثم ابدأ دورة الزكاة.</translation>
    </message>
    <message>
        <source>Show working…</source>
        <translation>طريقة الحساب…</translation>
    </message>
</context>
<context>
    <name>diwan::ResumeOffer</name>
    <message>
        <source>“%1” was interrupted. Nothing is lost, and it can go on from where it was.</source>
        <translation>انقطعت المهمة «%1». لم يُفقد شيء، ويمكن أن تتابع من حيث توقفت.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln jobs were interrupted. Nothing is lost, and each can go on from where it was.</source>
        <translation>
            <numerusform>لم تنقطع أي مهمة.</numerusform>
            <numerusform>انقطعت مهمة واحدة. لم يُفقد شيء، ويمكن أن تتابع من حيث توقفت.</numerusform>
            <numerusform>انقطعت مهمتان. لم يُفقد شيء، ويمكن أن تتابع كل منهما من حيث توقفت.</numerusform>
            <numerusform>انقطعت %Ln مهام. لم يُفقد شيء، ويمكن أن تتابع كل منها من حيث توقفت.</numerusform>
            <numerusform>انقطعت %Ln مهمة. لم يُفقد شيء، ويمكن أن تتابع كل منها من حيث توقفت.</numerusform>
            <numerusform>انقطعت %Ln مهمة. لم يُفقد شيء، ويمكن أن تتابع كل منها من حيث توقفت.</numerusform>
        </translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>استئناف</translation>
    </message>
    <message>
        <source>Resume…</source>
        <translation>استئناف…</translation>
    </message>
</context>
<context>
    <name>diwan::ReviewPanel</name>
    <message>
        <source>Results by wealth, in multiples of the nisab</source>
        <translation>النتائج حسب المال، بمضاعفات النصاب</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>النتائج</translation>
    </message>
    <message>
        <source>Multiples of the nisab</source>
        <translation>مضاعفات النصاب</translation>
    </message>
    <message>
        <source>No wealth was valued</source>
        <translation>لم يُقيَّم أي مال</translation>
    </message>
    <message>
        <source>Wealth, in multiples of the nisab</source>
        <translation>المال، بمضاعفات النصاب</translation>
    </message>
    <message>
        <source>Exceptions</source>
        <translation>الاستثناءات</translation>
    </message>
    <message>
        <source>Run %1, as of %2</source>
        <translation>الدورة %1، كما في %2</translation>
    </message>
    <message>
        <source>%1 of %2 owe zakat</source>
        <translation>تجب الزكاة على %1 من %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Zakat due</source>
        <translation>الزكاة الواجبة</translation>
    </message>
    <message>
        <source>Holders</source>
        <translation>المُلّاك</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>السياسة</translation>
    </message>
    <message>
        <source>Since run %1, as of %2</source>
        <translation>منذ الدورة %1، كما في %2</translation>
    </message>
    <message>
        <source>%1 owe who did not · %2 no longer do · %3 owe more · %4 owe less</source>
        <translation>وجبت حديثًا على %1 · لم تعد تجب على %2 · زادت على %3 · نقصت على %4</translation>
    </message>
    <message>
        <source>None</source>
        <translation>لا يوجد</translation>
    </message>
</context>
<context>
    <name>diwan::RunForms</name>
    <message>
        <source>%1 (in force)</source>
        <translation>%1 (سارية)</translation>
    </message>
    <message>
        <source>Run zakat</source>
        <translation>دورة زكاة</translation>
    </message>
    <message>
        <source>Start run</source>
        <translation>بدء الدورة</translation>
    </message>
    <message>
        <source>The run is a draft. Nobody owes anything until you have reviewed and approved it.</source>
        <translation>الدورة مسودة. لا يُستحق شيء على أحد حتى تراجعها وتعتمدها.</translation>
    </message>
    <message>
        <source>Assess as of</source>
        <translation>التقدير كما في</translation>
    </message>
    <message>
        <source>Policy</source>
        <translation>السياسة</translation>
    </message>
    <message>
        <source>Every anniversary up to %1 that no approved run has covered will be assessed.</source>
        <translation>سيُقدَّر كل حول تم حتى %1 ولم تشمله دورة معتمدة.</translation>
    </message>
    <message>
        <source>Every account will be assessed as of %1.</source>
        <translation>ستُقدَّر زكاة كل حساب كما في %1.</translation>
    </message>
    <message>
        <source>Approve run %1</source>
        <translation>اعتماد الدورة %1</translation>
    </message>
    <message>
        <source>Approve</source>
        <translation>اعتماد</translation>
    </message>
    <message>
        <source>An approved run is final: it cannot be changed or discarded.</source>
        <translation>الدورة المعتمدة نهائية: لا يمكن تغييرها ولا استبعادها.</translation>
    </message>
    <message>
        <source>Approve it as it stands, though it is outdated</source>
        <translation>اعتمادها كما هي، رغم تقادمها</translation>
    </message>
    <message>
        <source>Holders who will owe zakat: %1, for %2.</source>
        <translation>المُلّاك الذين ستُستحق عليهم الزكاة: %1، بمبلغ %2.</translation>
    </message>
    <message>
        <source>Results with an exception: %1.</source>
        <translation>النتائج ذات الاستثناء: %1.</translation>
    </message>
    <message>
        <source>Run %1 is approved.</source>
        <translation>اعتُمدت الدورة %1.</translation>
    </message>
    <message>
        <source>Statements…</source>
        <translation>الكشوف…</translation>
    </message>
    <message>
        <source>Discard run %1</source>
        <translation>استبعاد الدورة %1</translation>
    </message>
    <message>
        <source>Its results stay in the book to be read, and it can never be approved.</source>
        <translation>تبقى نتائجها في الدفتر للاطلاع، ولا يمكن اعتمادها أبدًا.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>استبعاد</translation>
    </message>
    <message>
        <source>Run %1 is discarded.</source>
        <translation>استُبعدت الدورة %1.</translation>
    </message>
    <message>
        <source>Statements of run %1</source>
        <translation>كشوف الدورة %1</translation>
    </message>
    <message>
        <source>Statement</source>
        <translation>الكشف</translation>
    </message>
    <message>
        <source>Make statements</source>
        <translation>إعداد الكشوف</translation>
    </message>
    <message>
        <source>Make statement</source>
        <translation>إعداد الكشف</translation>
    </message>
    <message>
        <source>A PDF for each holder who owes, with the working and what is left to pay.</source>
        <translation>ملف PDF لكل مالك عليه زكاة، فيه طريقة الحساب والباقي للسداد.</translation>
    </message>
    <message>
        <source>A PDF for %1, with the working and what is left to pay.</source>
        <translation>ملف PDF للمالك %1، فيه طريقة الحساب والباقي للسداد.</translation>
    </message>
    <message>
        <source>Save in</source>
        <translation>الحفظ في</translation>
    </message>
    <message>
        <source>E-mail it to the holder</source>
        <translation>إرساله بالبريد إلى المالك</translation>
    </message>
</context>
<context>
    <name>diwan::RunningJobs</name>
    <message>
        <source>Running now</source>
        <translation>قيد التنفيذ الآن</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>إيقاف</translation>
    </message>
    <message>
        <source>and %1 more, in the history</source>
        <translation>و%1 غيرها، في السجل</translation>
    </message>
    <message>
        <source>Nothing is running. An import or a zakat run shows its progress here.</source>
        <translation>لا شيء قيد التنفيذ. يظهر هنا تقدم الاستيراد أو دورة الزكاة.</translation>
    </message>
    <message>
        <source>Stopping after the chunk in hand…</source>
        <translation>جارٍ الإيقاف بعد الجزء الجاري…</translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translation>إيقاف %1</translation>
    </message>
</context>
<context>
    <name>diwan::RunsTab</name>
    <message>
        <source>Show results</source>
        <translation>عرض النتائج</translation>
    </message>
    <message>
        <source>Statements…</source>
        <translation>الكشوف…</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>استبعاد…</translation>
    </message>
    <message>
        <source>Approve…</source>
        <translation>اعتماد…</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>الدورات</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>الدورة</translation>
    </message>
    <message>
        <source>As of</source>
        <translation>كما في</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>الحالة</translation>
    </message>
    <message>
        <source>No runs yet</source>
        <translation>لا دورات بعد</translation>
    </message>
    <message>
        <source>A run assesses every account.</source>
        <translation>تقدّر الدورة زكاة كل الحسابات.</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>مراجعة</translation>
    </message>
    <message>
        <source>Import accounts, set a price, and run zakat. The draft is then reviewed here.</source>
        <translation>استورد الحسابات وحدد سعرًا وابدأ دورة الزكاة. ثم تُراجع المسودة هنا.</translation>
    </message>
    <message>
        <source>Run %1</source>
        <translation>الدورة %1</translation>
    </message>
    <message>
        <source>It is under way. Its progress is at the foot of the window.</source>
        <translation>الدورة جارية. يظهر تقدمها أسفل النافذة.</translation>
    </message>
    <message>
        <source>It did not finish, and has no results. The Jobs page says why, and can resume it.</source>
        <translation>لم تكتمل، ولا نتائج لها. تجد السبب في صفحة المهام، ويمكن استئنافها منها.</translation>
    </message>
    <message>
        <source>Adding up…</source>
        <translation>جارٍ الجمع…</translation>
    </message>
</context>
<context>
    <name>diwan::SchedulesPanel</name>
    <message>
        <source>Diwan does these by itself while the book is open. One that fell due while it was closed runs as soon as it is opened.</source>
        <translation>ينفذ ديوان هذه الأعمال تلقائيًا ما دام الدفتر مفتوحًا. وما حان موعده والدفتر مغلق يُنفذ فور فتحه.</translation>
    </message>
    <message>
        <source>Run now</source>
        <translation>تشغيل الآن</translation>
    </message>
    <message>
        <source>Change interval</source>
        <translation>تغيير الفاصل</translation>
    </message>
    <message>
        <source>Running now</source>
        <translation>قيد التنفيذ الآن</translation>
    </message>
    <message>
        <source>The last run failed. It will be tried again.</source>
        <translation>فشل آخر تشغيل. ستُعاد المحاولة.</translation>
    </message>
    <message>
        <source>The last run went well</source>
        <translation>نجح آخر تشغيل</translation>
    </message>
    <message>
        <source>Waiting for its first run</source>
        <translation>بانتظار أول تشغيل</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>المشكلة</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>كل</translation>
    </message>
    <message>
        <source>Last run</source>
        <translation>آخر تشغيل</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>لم يحدث</translation>
    </message>
    <message>
        <source>Next run</source>
        <translation>التشغيل التالي</translation>
    </message>
    <message>
        <source>“%1” has run.</source>
        <translation>تم تشغيل «%1».</translation>
    </message>
    <message>
        <source>“%1” failed. %2</source>
        <translation>فشل «%1». %2</translation>
    </message>
</context>
<context>
    <name>diwan::SelfCheckPanel</name>
    <message>
        <source>Check again</source>
        <translation>إعادة الفحص</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>جارٍ الفحص…</translation>
    </message>
    <message>
        <source>The check could not be made</source>
        <translation>تعذر إجراء الفحص</translation>
    </message>
    <message>
        <source>Broken: %1</source>
        <translation>مخالَفة: %1</translation>
    </message>
    <message>
        <source>Rules broken at %1: %2 of %3</source>
        <translation>القواعد المخالَفة في %1: %2 من %3</translation>
    </message>
    <message>
        <source>All %1 rules that keep Diwan responsive held at %2</source>
        <translation>تحققت في %2 كل القواعد التي تحفظ سرعة استجابة ديوان، وعددها %1</translation>
    </message>
</context>
<context>
    <name>diwan::ServerForm</name>
    <message>
        <source>Server</source>
        <translation>الخادم</translation>
    </message>
    <message>
        <source>Its name, or paste a postgresql:// address</source>
        <translation>اسمه، أو الصق عنوانًا يبدأ بـ postgresql://</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>المنفذ</translation>
    </message>
    <message>
        <source>Database</source>
        <translation>قاعدة البيانات</translation>
    </message>
    <message>
        <source>User</source>
        <translation>المستخدم</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>كلمة المرور</translation>
    </message>
    <message>
        <source>The server&apos;s, and not your own as an operator.</source>
        <translation>الخاصة بالخادم، لا كلمة مرورك بصفتك مشغّلًا.</translation>
    </message>
    <message>
        <source>Keep it in this computer&apos;s keychain</source>
        <translation>حفظها في مخزن مفاتيح هذا الحاسوب</translation>
    </message>
    <message>
        <source>Certificates</source>
        <translation>الشهادات</translation>
    </message>
    <message>
        <source>Certificates (*.pem *.crt)</source>
        <translation>الشهادات (*.pem *.crt)</translation>
    </message>
    <message>
        <source>Those that the system trusts</source>
        <translation>التي يثق بها النظام</translation>
    </message>
    <message>
        <source>A server on another computer must prove its name with TLS.</source>
        <translation>يجب أن يثبت الخادم الموجود على حاسوب آخر اسمه عبر TLS.</translation>
    </message>
</context>
<context>
    <name>diwan::ServiceWords</name>
    <message>
        <source>Breaker is off</source>
        <translation>القاطع معطّل</translation>
    </message>
    <message>
        <source>Calls are never held back</source>
        <translation>لا تُحجب الاستدعاءات أبدًا</translation>
    </message>
    <message>
        <source>Slow: %1 % of the last %2</source>
        <translation>البطيء: %1% من آخر %2</translation>
    </message>
    <message>
        <source>Failed: %1 % of the last %2</source>
        <translation>الفاشل: %1% من آخر %2</translation>
    </message>
    <message>
        <source>Down, next try in %1</source>
        <translation>متوقفة، المحاولة التالية بعد %1</translation>
    </message>
    <message>
        <source>Was down, now on trial</source>
        <translation>كانت متوقفة، وهي قيد التجربة</translation>
    </message>
    <message>
        <source>The next calls will tell</source>
        <translation>ستكشف ذلك الاستدعاءات التالية</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>جاهزة</translation>
    </message>
    <message>
        <source>No calls counted yet</source>
        <translation>لم تُحتسب استدعاءات بعد</translation>
    </message>
    <message>
        <source>Often failing</source>
        <translation>كثيرة الفشل</translation>
    </message>
    <message>
        <source>Answering</source>
        <translation>تستجيب</translation>
    </message>
    <message>
        <source>Turned off</source>
        <translation>معطّلة</translation>
    </message>
    <message>
        <source>Holds %1 of %2</source>
        <translation>فيها %1 من %2</translation>
    </message>
    <message>
        <source>%1 · hits are not counted</source>
        <translation>%1 · لا تُحصى الإصابات</translation>
    </message>
    <message>
        <source>%1 · not asked yet</source>
        <translation>%1 · لم تُطلب بعد</translation>
    </message>
    <message>
        <source>%1 · hit rate %2 %</source>
        <translation>%1 · نسبة الإصابة %2%</translation>
    </message>
    <message>
        <source>Kept for %1</source>
        <translation>يُحفظ مدة %1</translation>
    </message>
    <message>
        <source>Dropped if unused for %1</source>
        <translation>يُحذف إن لم يُستخدم مدة %1</translation>
    </message>
    <message>
        <source>Refreshed after %1</source>
        <translation>يُحدَّث بعد %1</translation>
    </message>
    <message>
        <source>Kept until room is needed</source>
        <translation>يُحفظ حتى تلزم المساحة</translation>
    </message>
    <message>
        <source>trace</source>
        <translation>التتبّع</translation>
    </message>
    <message>
        <source>access</source>
        <translation>الصلاحية</translation>
    </message>
    <message>
        <source>metrics</source>
        <translation>المقاييس</translation>
    </message>
    <message>
        <source>validation</source>
        <translation>التحقق</translation>
    </message>
    <message>
        <source>cache</source>
        <translation>الذاكرة المؤقتة</translation>
    </message>
    <message>
        <source>retry</source>
        <translation>إعادة المحاولة</translation>
    </message>
    <message>
        <source>breaker</source>
        <translation>القاطع</translation>
    </message>
    <message>
        <source>rate limit</source>
        <translation>حد المعدل</translation>
    </message>
    <message>
        <source>bulkhead</source>
        <translation>حد التزامن</translation>
    </message>
    <message>
        <source>time limit</source>
        <translation>المهلة</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 م.ث</translation>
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
        <translation>إعادة تعيين</translation>
    </message>
    <message>
        <source>Forget the failures, and let calls through again now</source>
        <translation>تجاهل الإخفاقات، والسماح بالاستدعاءات من جديد الآن</translation>
    </message>
    <message>
        <source>Calls to %1 go through again. If they still fail, they will be held back.</source>
        <translation>عادت استدعاءات %1 تمر. وإن استمر فشلها فستُحجب.</translation>
    </message>
    <message>
        <source>Change the policies of %1</source>
        <translation>تغيير سياسات %1</translation>
    </message>
    <message>
        <source>No outside services are set up</source>
        <translation>لم تُهيأ خدمات خارجية</translation>
    </message>
    <message>
        <source>This book has no card gateway, mail, SMS or price feed, so there is no breaker to watch. Set them up in Settings, under Providers.</source>
        <translation>ليس لهذا الدفتر بوابة بطاقات ولا بريد ولا رسائل نصية ولا خدمة أسعار، فلا قاطع يُراقب. هيئها في الإعدادات، ضمن «المزوّدون».</translation>
    </message>
    <message>
        <source>Evict</source>
        <translation>إفراغ</translation>
    </message>
    <message>
        <source>Empty it. Nothing is lost: what is needed is read from the book again.</source>
        <translation>إفراغها. لا يُفقد شيء: فما يلزم يُقرأ من الدفتر من جديد.</translation>
    </message>
    <message>
        <source>“%1” was emptied. It fills again from the book as it is needed.</source>
        <translation>أُفرغت «%1». وتمتلئ من الدفتر مجددًا عند الحاجة.</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>تغيير «%1»</translation>
    </message>
    <message>
        <source>%1 % within</source>
        <translation>%1% خلال</translation>
    </message>
    <message>
        <source>Denied, refused, failed or cancelled</source>
        <translation>ممنوعة أو مرفوضة أو فاشلة أو ملغاة</translation>
    </message>
    <message>
        <source>Operations since the book was opened</source>
        <translation>العمليات منذ فتح الدفتر</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>العملية</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>الاستدعاءات</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>الأخطاء</translation>
    </message>
    <message>
        <source>Policies, from the outside in</source>
        <translation>السياسات، من الخارج إلى الداخل</translation>
    </message>
    <message>
        <source>No operations yet</source>
        <translation>لا عمليات بعد</translation>
    </message>
    <message>
        <source>Each is listed once it has been called.</source>
        <translation>تظهر كل عملية بعد أول استدعاء لها.</translation>
    </message>
    <message>
        <source>In flight %1 · waiting %2 · retries %3</source>
        <translation>الجاري %1 · المنتظر %2 · الإعادات %3</translation>
    </message>
</context>
<context>
    <name>diwan::SettingRow</name>
    <message>
        <source>Put back the default</source>
        <translation>استعادة الافتراضي</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1
Allowed: %2</source>
        <translation>%1
المسموح: %2</translation>
    </message>
    <message>
        <source>Put back the default: %1</source>
        <translation>استعادة الافتراضي: %1</translation>
    </message>
    <message>
        <source>Not applied yet. In force: %1</source>
        <translation>لم يُطبق بعد. الساري: %1</translation>
    </message>
    <message>
        <source>Settings file, line %1. Default: %2</source>
        <translation>ملف الإعدادات، السطر %1. الافتراضي: %2</translation>
    </message>
    <message>
        <source>Given with --set. Default: %1</source>
        <translation>محدد بالخيار --set. الافتراضي: %1</translation>
    </message>
    <message>
        <source>Until the book closes. Default: %1</source>
        <translation>حتى إغلاق الدفتر. الافتراضي: %1</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>افتراضي</translation>
    </message>
</context>
<context>
    <name>diwan::SettingsForm</name>
    <message>
        <source>Apply</source>
        <translation>تطبيق</translation>
    </message>
    <message>
        <source>Work goes on meanwhile. The change lasts only until the book is closed.</source>
        <translation>يستمر العمل في أثناء ذلك. ولا يدوم التغيير إلا حتى إغلاق الدفتر.</translation>
    </message>
    <message>
        <source>Work goes on meanwhile. The change is saved with the other settings.</source>
        <translation>يستمر العمل في أثناء ذلك. ويُحفظ التغيير مع بقية الإعدادات.</translation>
    </message>
    <message>
        <source>Default: %1</source>
        <translation>الافتراضي: %1</translation>
    </message>
</context>
<context>
    <name>diwan::SettingsPage</name>
    <message>
        <source>Settings</source>
        <translation>الإعدادات</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>تجاهل</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>تطبيق</translation>
    </message>
    <message>
        <source>Search all</source>
        <translation>بحث في الكل</translation>
    </message>
    <message>
        <source>Groups of settings</source>
        <translation>مجموعات الإعدادات</translation>
    </message>
    <message>
        <source>Show them together</source>
        <translation>عرضها معًا</translation>
    </message>
    <message>
        <source>Changes are not saved: they last only until the book is closed.</source>
        <translation>لا تُحفظ التغييرات: فهي تدوم حتى إغلاق الدفتر فقط.</translation>
    </message>
    <message>
        <source>Changes are saved in %1</source>
        <translation>تُحفظ التغييرات في %1</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>المشغّلون</translation>
    </message>
    <message>
        <source>Providers</source>
        <translation>المزوّدون</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>No setting matches</source>
        <translation>لا إعداد مطابق</translation>
    </message>
    <message>
        <source>Try fewer words, or a group.</source>
        <translation>جرّب كلمات أقل، أو اختر مجموعة.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln changes not applied</source>
        <translation>
            <numerusform>لا تغييرات غير مطبقة</numerusform>
            <numerusform>تغيير واحد لم يُطبق</numerusform>
            <numerusform>تغييران لم يُطبقا</numerusform>
            <numerusform>%Ln تغييرات لم تُطبق</numerusform>
            <numerusform>%Ln تغييرًا لم يُطبق</numerusform>
            <numerusform>%Ln تغيير لم يُطبق</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %Ln changes are in force.</source>
        <translation>
            <numerusform>لا تغييرات لتطبيقها.</numerusform>
            <numerusform>بدأ سريان التغيير.</numerusform>
            <numerusform>بدأ سريان التغييرين.</numerusform>
            <numerusform>بدأ سريان %Ln تغييرات.</numerusform>
            <numerusform>بدأ سريان %Ln تغييرًا.</numerusform>
            <numerusform>بدأ سريان %Ln تغيير.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was changed. Correct what is marked, and apply again.</source>
        <translation>لم يتغير شيء. صحح ما عليه علامة، ثم أعد التطبيق.</translation>
    </message>
</context>
<context>
    <name>diwan::SheetDialog</name>
    <message>
        <source>Close</source>
        <translation>إغلاق</translation>
    </message>
</context>
<context>
    <name>diwan::ShortcutsSheet</name>
    <message>
        <source>Anywhere</source>
        <translation>في كل مكان</translation>
    </message>
    <message>
        <source>Search and commands</source>
        <translation>البحث والأوامر</translation>
    </message>
    <message>
        <source>The pages, from the top</source>
        <translation>الصفحات، من الأعلى</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>الإعدادات</translation>
    </message>
    <message>
        <source>The manual, at this screen</source>
        <translation>الدليل، عند هذه الشاشة</translation>
    </message>
    <message>
        <source>This list</source>
        <translation>هذه القائمة</translation>
    </message>
    <message>
        <source>Lock, or switch operator</source>
        <translation>قفل، أو تبديل المشغّل</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>إنهاء</translation>
    </message>
    <message>
        <source>On a page</source>
        <translation>في الصفحة</translation>
    </message>
    <message>
        <source>A new donation, contract or entry</source>
        <translation>تبرع أو عقد أو قيد جديد</translation>
    </message>
    <message>
        <source>A batch of donations</source>
        <translation>حافظة تبرعات</translation>
    </message>
    <message>
        <source>The search box</source>
        <translation>مربع البحث</translation>
    </message>
    <message>
        <source>Apply the changed settings</source>
        <translation>تطبيق الإعدادات المعدّلة</translation>
    </message>
    <message>
        <source>The next tab</source>
        <translation>التبويب التالي</translation>
    </message>
    <message>
        <source>In a table or on a chart</source>
        <translation>في جدول أو مخطط</translation>
    </message>
    <message>
        <source>Open the row, or the chart&apos;s numbers</source>
        <translation>فتح الصف، أو أرقام المخطط</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>تصدير الجدول</translation>
    </message>
    <message>
        <source>Sort, and choose the columns</source>
        <translation>الترتيب واختيار الأعمدة</translation>
    </message>
    <message>
        <source>Tick a row, where it can be</source>
        <translation>تحديد صف، حيث أمكن</translation>
    </message>
    <message>
        <source>In a form</source>
        <translation>في نموذج</translation>
    </message>
    <message>
        <source>The next field</source>
        <translation>الحقل التالي</translation>
    </message>
    <message>
        <source>Send it</source>
        <translation>إرساله</translation>
    </message>
    <message>
        <source>Close it, or go back</source>
        <translation>إغلاقه، أو الرجوع</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>اختصارات لوحة المفاتيح</translation>
    </message>
</context>
<context>
    <name>diwan::Sidebar</name>
    <message>
        <source>Pages</source>
        <translation>الصفحات</translation>
    </message>
</context>
<context>
    <name>diwan::SignInPage</name>
    <message>
        <source>Operator</source>
        <translation>المشغّل</translation>
    </message>
    <message>
        <source>Sign in</source>
        <translation>تسجيل الدخول</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>كلمة المرور</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Forgotten password…</source>
        <translation>نسيت كلمة المرور…</translation>
    </message>
    <message>
        <source>Close book</source>
        <translation>إغلاق الدفتر</translation>
    </message>
    <message>
        <source>Sign in to this book</source>
        <translation>سجّل الدخول إلى هذا الدفتر</translation>
    </message>
    <message>
        <source>Locked. Work under way goes on.</source>
        <translation>مقفل. العمل الجاري مستمر.</translation>
    </message>
</context>
<context>
    <name>diwan::StatementForm</name>
    <message>
        <source>Statement</source>
        <translation>الكشف</translation>
    </message>
    <message>
        <source>Statements for all donors</source>
        <translation>كشوف لكل المتبرعين</translation>
    </message>
    <message>
        <source>Make statement</source>
        <translation>إعداد الكشف</translation>
    </message>
    <message>
        <source>Make statements</source>
        <translation>إعداد الكشوف</translation>
    </message>
    <message>
        <source>A PDF of what %1 gave between two dates.</source>
        <translation>ملف PDF بتبرعات %1 بين تاريخين.</translation>
    </message>
    <message>
        <source>A PDF for each donor who gave between two dates.</source>
        <translation>ملف PDF لكل من تبرع بين تاريخين.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>من</translation>
    </message>
    <message>
        <source>To</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>Save in</source>
        <translation>الحفظ في</translation>
    </message>
    <message>
        <source>E-mail it to the donor</source>
        <translation>إرساله بالبريد إلى المتبرع</translation>
    </message>
</context>
<context>
    <name>diwan::StatementMaking</name>
    <message>
        <source>Statements made: %1. On their way by e-mail: %2.</source>
        <translation>الكشوف المُعدّة: %1. قيد الإرسال بالبريد: %2.</translation>
    </message>
    <message>
        <source>Statements made: %1.</source>
        <translation>الكشوف المُعدّة: %1.</translation>
    </message>
    <message>
        <source>Making statements. Their progress is at the foot of the window.</source>
        <translation>جارٍ إعداد الكشوف. يظهر التقدم أسفل النافذة.</translation>
    </message>
</context>
<context>
    <name>diwan::StatementsTab</name>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>اليوم الأول</translation>
    </message>
    <message>
        <source>The start</source>
        <translation>البداية</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>اليوم الأخير</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>اليوم</translation>
    </message>
    <message>
        <source>Opening balance</source>
        <translation>الرصيد الافتتاحي</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>مدين</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>دائن</translation>
    </message>
    <message>
        <source>Closing balance</source>
        <translation>الرصيد الختامي</translation>
    </message>
    <message>
        <source>Open entry</source>
        <translation>فتح القيد</translation>
    </message>
    <message>
        <source>From</source>
        <translation>من</translation>
    </message>
    <message>
        <source>to</source>
        <translation>إلى</translation>
    </message>
    <message>
        <source>Lines of the statement</source>
        <translation>أسطر الكشف</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>القيد</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>الوصف</translation>
    </message>
    <message>
        <source>Balance</source>
        <translation>الرصيد</translation>
    </message>
    <message>
        <source>Nothing was posted here</source>
        <translation>لم يُرحَّل شيء هنا</translation>
    </message>
    <message>
        <source>Try other days, or another currency.</source>
        <translation>جرّب أيامًا أخرى، أو عملة أخرى.</translation>
    </message>
    <message>
        <source>A whole fund</source>
        <translation>صندوق كامل</translation>
    </message>
    <message>
        <source>All money</source>
        <translation>كل الأموال</translation>
    </message>
    <message>
        <source>Own money</source>
        <translation>أموال المؤسسة</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1، %2</translation>
    </message>
</context>
<context>
    <name>diwan::StepsView</name>
    <message numerus="yes">
        <source>%Ln more steps</source>
        <translation>
            <numerusform>لا خطوات أخرى</numerusform>
            <numerusform>خطوة أخرى</numerusform>
            <numerusform>خطوتان أخريان</numerusform>
            <numerusform>%Ln خطوات أخرى</numerusform>
            <numerusform>%Ln خطوة أخرى</numerusform>
            <numerusform>%Ln خطوة أخرى</numerusform>
        </translation>
    </message>
    <message>
        <source>The PDF has them all.</source>
        <translation>تجدها كلها في ملف PDF.</translation>
    </message>
</context>
<context>
    <name>diwan::TableExport</name>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>%1, currency</source>
        <translation>%1، العملة</translation>
    </message>
    <message>
        <source>Reading the rows</source>
        <translation>قراءة الصفوف</translation>
    </message>
    <message>
        <source>Export: %1</source>
        <translation>تصدير: %1</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>تصدير</translation>
    </message>
    <message>
        <source>All of the rows, as they are filtered now: %1.</source>
        <translation>كل الصفوف، بالتصفية الحالية: %1.</translation>
    </message>
    <message>
        <source>File</source>
        <translation>الملف</translation>
    </message>
    <message>
        <source>Workbooks (*.xlsx);;CSV files (*.csv)</source>
        <translation>مصنفات (*.xlsx);;ملفات CSV (*.csv)</translation>
    </message>
    <message>
        <source>End its name in .xlsx for a workbook, or in .csv</source>
        <translation>اختم اسمه بـ .xlsx للمصنف، أو بـ .csv</translation>
    </message>
    <message>
        <source>Saved as %1. Rows: %2.</source>
        <translation>حُفظ باسم %1. الصفوف: %2.</translation>
    </message>
</context>
<context>
    <name>diwan::TablePanel</name>
    <message>
        <source>Nothing to show</source>
        <translation>لا شيء لعرضه</translation>
    </message>
    <message>
        <source>This list could not be read</source>
        <translation>تعذرت قراءة هذه القائمة</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>إعادة المحاولة</translation>
    </message>
    <message>
        <source>Export this table…</source>
        <translation>تصدير هذا الجدول…</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>ترتيب حسب</translation>
    </message>
</context>
<context>
    <name>diwan::TermsFields</name>
    <message>
        <source>Cost</source>
        <translation>التكلفة</translation>
    </message>
    <message>
        <source>What the supplier is paid</source>
        <translation>ما يُدفع للمورّد</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>العملة</translation>
    </message>
    <message>
        <source>Direct costs</source>
        <translation>التكاليف المباشرة</translation>
    </message>
    <message>
        <source>Optional, such as delivery</source>
        <translation>اختياري، مثل التوصيل</translation>
    </message>
    <message>
        <source>Down payment</source>
        <translation>الدفعة المقدمة</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>اختياري</translation>
    </message>
    <message>
        <source>Rate, % a year</source>
        <translation>النسبة، % سنويًا</translation>
    </message>
    <message>
        <source>Or a fixed profit</source>
        <translation>أو ربح مقطوع</translation>
    </message>
    <message>
        <source>Months</source>
        <translation>الأشهر</translation>
    </message>
    <message>
        <source>Such as 12</source>
        <translation>مثل 12</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>الجدولة</translation>
    </message>
    <message>
        <source>Months run from</source>
        <translation>تبدأ الأشهر من</translation>
    </message>
    <message>
        <source>Round to</source>
        <translation>التقريب إلى</translation>
    </message>
    <message>
        <source>Optional, such as 1</source>
        <translation>اختياري، مثل 1</translation>
    </message>
</context>
<context>
    <name>diwan::ThreadsPage</name>
    <message>
        <source>Threads</source>
        <translation>الخيوط</translation>
    </message>
    <message>
        <source>What every worker in Diwan is doing, and has been doing</source>
        <translation>ما يفعله كل عامل في ديوان، وما كان يفعله</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>نسخ</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>حفظ…</translation>
    </message>
    <message>
        <source>New dump</source>
        <translation>لقطة جديدة</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>الخط الزمني</translation>
    </message>
    <message>
        <source>Dump</source>
        <translation>لقطة</translation>
    </message>
    <message>
        <source>Kept dumps and crashes</source>
        <translation>اللقطات والانهيارات المحفوظة</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>فتح</translation>
    </message>
    <message>
        <source>They stay after a restart. The oldest make way for new ones.</source>
        <translation>تبقى بعد إعادة التشغيل. ويُحذف أقدمها ليحل محله الجديد.</translation>
    </message>
    <message>
        <source>Crash</source>
        <translation>انهيار</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>الوقت</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>السبب</translation>
    </message>
    <message>
        <source>Blocked threads</source>
        <translation>الخيوط المحتجزة</translation>
    </message>
    <message>
        <source>Queued</source>
        <translation>في الطابور</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>في الانتظار</translation>
    </message>
    <message>
        <source>No dump is kept yet</source>
        <translation>لا لقطات محفوظة بعد</translation>
    </message>
    <message>
        <source>Each dump that you or an alert takes is listed here, and so is any crash.</source>
        <translation>تظهر هنا كل لقطة تأخذها أنت أو يأخذها تنبيه، وكذلك أي انهيار.</translation>
    </message>
    <message>
        <source>Asking every thread what it is doing…</source>
        <translation>جارٍ سؤال كل خيط عما يفعله…</translation>
    </message>
    <message>
        <source>Opening the dump…</source>
        <translation>جارٍ فتح اللقطة…</translation>
    </message>
    <message>
        <source>No dump is open. Take a new one, or open one that is kept.</source>
        <translation>لا لقطة مفتوحة. خذ لقطة جديدة، أو افتح لقطة محفوظة.</translation>
    </message>
    <message>
        <source>The whole text is on the clipboard.</source>
        <translation>نُسخ النص كاملًا.</translation>
    </message>
    <message>
        <source>Save the dump</source>
        <translation>حفظ اللقطة</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>ملفات نصية (*.txt)</translation>
    </message>
    <message>
        <source>It is saved as %1.</source>
        <translation>حُفظت باسم %1.</translation>
    </message>
</context>
<context>
    <name>diwan::TimeChart</name>
    <message>
        <source>Date</source>
        <translation>التاريخ</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>الوقت</translation>
    </message>
</context>
<context>
    <name>diwan::TimelinePanel</name>
    <message>
        <source>Filter by thread or executor</source>
        <translation>تصفية بالخيط أو المنفّذ</translation>
    </message>
    <message>
        <source>Time shown</source>
        <translation>المدة المعروضة</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>آخر دقيقة</translation>
    </message>
    <message>
        <source>Last 5 minutes</source>
        <translation>آخر 5 دقائق</translation>
    </message>
    <message>
        <source>Last 15 minutes</source>
        <translation>آخر 15 دقيقة</translation>
    </message>
    <message>
        <source>Running: the taller, the busier</source>
        <translation>يعمل: كلما علا زاد انشغاله</translation>
    </message>
    <message>
        <source>Blocked: one task holds it, waiting for a lock or the disk</source>
        <translation>محتجز: يشغله إجراء ينتظر قفلًا أو القرص</translation>
    </message>
    <message>
        <source>Idle</source>
        <translation>خامل</translation>
    </message>
    <message>
        <source>A gap: no such thread then</source>
        <translation>فراغ: لم يكن الخيط موجودًا حينها</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>منتهٍ</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>الخط الزمني</translation>
    </message>
    <message>
        <source>Thread</source>
        <translation>الخيط</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>المنفّذ</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>الآن</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>مشغول</translation>
    </message>
    <message>
        <source>Second by second</source>
        <translation>ثانية بثانية</translation>
    </message>
    <message>
        <source>The timeline is starting</source>
        <translation>جارٍ بدء الخط الزمني</translation>
    </message>
    <message>
        <source>Each thread gets a lane in a moment.</source>
        <translation>سيظهر لكل خيط مسار بعد لحظات.</translation>
    </message>
    <message>
        <source>No thread matches</source>
        <translation>لا خيط مطابق</translation>
    </message>
    <message>
        <source>Clear the filter to see them all.</source>
        <translation>امسح التصفية لعرضها كلها.</translation>
    </message>
    <message>
        <source>No thread is held up</source>
        <translation>لا خيط محتجز</translation>
    </message>
    <message>
        <source>%1 is held by %2</source>
        <translation>%1 محتجز لدى %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln threads are held, longest by %1</source>
        <translation>
            <numerusform>%Ln خيط محتجز، والأطول احتجازًا لدى %1</numerusform>
            <numerusform>خيط واحد محتجز، لدى %1</numerusform>
            <numerusform>خيطان محتجزان، أطولهما احتجازًا لدى %1</numerusform>
            <numerusform>%Ln خيوط محتجزة، أطولها احتجازًا لدى %1</numerusform>
            <numerusform>%Ln خيطًا محتجزًا، أطولها احتجازًا لدى %1</numerusform>
            <numerusform>%Ln خيط محتجز، أطولها احتجازًا لدى %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::TraceDialog</name>
    <message>
        <source>Done, slowly</source>
        <translation>تم، ببطء</translation>
    </message>
    <message>
        <source>Its other traces</source>
        <translation>تتبّعاته الأخرى</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>التتبّع</translation>
    </message>
    <message>
        <source>Copy id</source>
        <translation>نسخ المعرّف</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>إغلاق</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1، %2</translation>
    </message>
    <message>
        <source>%1, %2: not completed</source>
        <translation>%1، %2: لم يكتمل</translation>
    </message>
    <message>
        <source>%1 so far</source>
        <translation>%1 حتى الآن</translation>
    </message>
    <message>
        <source>answered in %1</source>
        <translation>جاء الرد في %1</translation>
    </message>
    <message>
        <source>trace %1</source>
        <translation>التتبّع %1</translation>
    </message>
</context>
<context>
    <name>diwan::TraceWords</name>
    <message>
        <source>Import accounts</source>
        <translation>استيراد الحسابات</translation>
    </message>
    <message>
        <source>Note the error in the audit log</source>
        <translation>تدوين الخطأ في سجل التدقيق</translation>
    </message>
    <message>
        <source>Verify the audit log</source>
        <translation>التحقق من سجل التدقيق</translation>
    </message>
    <message>
        <source>Check the book</source>
        <translation>فحص الدفتر</translation>
    </message>
    <message>
        <source>Create the book</source>
        <translation>إنشاء الدفتر</translation>
    </message>
    <message>
        <source>Reset a breaker</source>
        <translation>إعادة تعيين قاطع</translation>
    </message>
    <message>
        <source>Empty a cache</source>
        <translation>إفراغ ذاكرة مؤقتة</translation>
    </message>
    <message>
        <source>Conclude the sale</source>
        <translation>إبرام البيع</translation>
    </message>
    <message>
        <source>Cancel a contract</source>
        <translation>إلغاء عقد</translation>
    </message>
    <message>
        <source>Charge one saved card</source>
        <translation>الخصم من بطاقة محفوظة</translation>
    </message>
    <message>
        <source>Collect due instalments</source>
        <translation>تحصيل الأقساط المستحقة</translation>
    </message>
    <message>
        <source>Create a contract</source>
        <translation>إنشاء عقد</translation>
    </message>
    <message>
        <source>Take a security deposit</source>
        <translation>استلام هامش الجدية</translation>
    </message>
    <message>
        <source>Pass on a supplier discount</source>
        <translation>تمرير خصم المورّد</translation>
    </message>
    <message>
        <source>Record a hardship</source>
        <translation>تسجيل إعسار</translation>
    </message>
    <message>
        <source>Import contracts</source>
        <translation>استيراد العقود</translation>
    </message>
    <message>
        <source>Take a payment</source>
        <translation>استلام دفعة</translation>
    </message>
    <message>
        <source>Pay the supplier</source>
        <translation>الدفع للمورّد</translation>
    </message>
    <message>
        <source>Take possession of the asset</source>
        <translation>قبض الأصل</translation>
    </message>
    <message>
        <source>Purchase the asset</source>
        <translation>شراء الأصل</translation>
    </message>
    <message>
        <source>Refund a customer&apos;s credit</source>
        <translation>ردّ رصيد العميل الدائن</translation>
    </message>
    <message>
        <source>Send reminders</source>
        <translation>إرسال التذكيرات</translation>
    </message>
    <message>
        <source>Reschedule a contract</source>
        <translation>إعادة جدولة عقد</translation>
    </message>
    <message>
        <source>Reverse a payment</source>
        <translation>عكس دفعة</translation>
    </message>
    <message>
        <source>Settle a contract</source>
        <translation>سداد عقد بالكامل</translation>
    </message>
    <message>
        <source>Waive a debt</source>
        <translation>إسقاط دين</translation>
    </message>
    <message>
        <source>Write a contract off</source>
        <translation>شطب عقد</translation>
    </message>
    <message>
        <source>Close the day</source>
        <translation>إقفال اليوم</translation>
    </message>
    <message>
        <source>Take a donation</source>
        <translation>استلام تبرع</translation>
    </message>
    <message>
        <source>Record a batch of gifts</source>
        <translation>تسجيل حافظة تبرعات</translation>
    </message>
    <message>
        <source>Check the amount</source>
        <translation>فحص المبلغ</translation>
    </message>
    <message>
        <source>Check the donor</source>
        <translation>فحص المتبرع</translation>
    </message>
    <message>
        <source>Check the fund</source>
        <translation>فحص الصندوق</translation>
    </message>
    <message>
        <source>Import donations</source>
        <translation>استيراد التبرعات</translation>
    </message>
    <message>
        <source>Refund a donation</source>
        <translation>استرداد تبرع</translation>
    </message>
    <message>
        <source>Send the e-mail</source>
        <translation>إرسال البريد</translation>
    </message>
    <message>
        <source>Ask the price feed</source>
        <translation>سؤال خدمة الأسعار</translation>
    </message>
    <message>
        <source>Read the funds</source>
        <translation>قراءة الصناديق</translation>
    </message>
    <message>
        <source>Charge the card</source>
        <translation>الخصم من البطاقة</translation>
    </message>
    <message>
        <source>Ask the gateway what it took</source>
        <translation>سؤال البوابة عما حصّلته</translation>
    </message>
    <message>
        <source>The sandbox looks it up</source>
        <translation>البحث في بيئة الاختبار</translation>
    </message>
    <message>
        <source>Refund the card</source>
        <translation>الرد إلى البطاقة</translation>
    </message>
    <message>
        <source>Check rows against the book</source>
        <translation>مقارنة الصفوف بالدفتر</translation>
    </message>
    <message>
        <source>Abandon a job</source>
        <translation>ترك مهمة</translation>
    </message>
    <message>
        <source>Look for a request to stop</source>
        <translation>تفقّد طلب الإيقاف</translation>
    </message>
    <message>
        <source>Resume a job</source>
        <translation>استئناف مهمة</translation>
    </message>
    <message>
        <source>Stop a job</source>
        <translation>إيقاف مهمة</translation>
    </message>
    <message>
        <source>Send the notices</source>
        <translation>إرسال الإشعارات</translation>
    </message>
    <message>
        <source>Read the notice</source>
        <translation>قراءة الإشعار</translation>
    </message>
    <message>
        <source>Send notices that were left behind</source>
        <translation>إرسال الإشعارات المتبقية</translation>
    </message>
    <message>
        <source>Send failed notices again</source>
        <translation>إعادة إرسال الإشعارات الفاشلة</translation>
    </message>
    <message>
        <source>Send a notice again</source>
        <translation>إعادة إرسال إشعار</translation>
    </message>
    <message>
        <source>Deliver a notice</source>
        <translation>تسليم إشعار</translation>
    </message>
    <message>
        <source>Draw the receipt</source>
        <translation>رسم الإيصال</translation>
    </message>
    <message>
        <source>Read the receipt</source>
        <translation>قراءة الإيصال</translation>
    </message>
    <message>
        <source>Collect one recurring gift</source>
        <translation>تحصيل تبرع دوري واحد</translation>
    </message>
    <message>
        <source>Collect recurring gifts</source>
        <translation>تحصيل التبرعات الدورية</translation>
    </message>
    <message>
        <source>Collect one row</source>
        <translation>تحصيل صف واحد</translation>
    </message>
    <message>
        <source>Collect the payment</source>
        <translation>تحصيل الدفعة</translation>
    </message>
    <message>
        <source>Look for pending payments</source>
        <translation>البحث عن دفعات قيد المعالجة</translation>
    </message>
    <message>
        <source>Resolve pending payments</source>
        <translation>حسم حالة الدفعات قيد المعالجة</translation>
    </message>
    <message>
        <source>Settle a pending payment</source>
        <translation>حسم حالة دفعة قيد المعالجة</translation>
    </message>
    <message>
        <source>Hold a payment in suspense</source>
        <translation>وضع دفعة في الحساب المعلّق</translation>
    </message>
    <message>
        <source>Fetch prices</source>
        <translation>جلب الأسعار</translation>
    </message>
    <message>
        <source>Fetch one price</source>
        <translation>جلب سعر واحد</translation>
    </message>
    <message>
        <source>Import prices</source>
        <translation>استيراد الأسعار</translation>
    </message>
    <message>
        <source>Set a price</source>
        <translation>تحديد سعر</translation>
    </message>
    <message>
        <source>See whether it is due</source>
        <translation>التحقق من حلول الموعد</translation>
    </message>
    <message>
        <source>Run a schedule</source>
        <translation>تشغيل عمل مجدول</translation>
    </message>
    <message>
        <source>Change settings</source>
        <translation>تغيير الإعدادات</translation>
    </message>
    <message>
        <source>Send the SMS</source>
        <translation>إرسال الرسالة النصية</translation>
    </message>
    <message>
        <source>Draw the document</source>
        <translation>رسم المستند</translation>
    </message>
    <message>
        <source>Read the letterhead</source>
        <translation>قراءة الترويسة</translation>
    </message>
    <message>
        <source>Check the holder</source>
        <translation>فحص المالك</translation>
    </message>
    <message>
        <source>Read the zakat policies</source>
        <translation>قراءة سياسات الزكاة</translation>
    </message>
    <message>
        <source>Approve a zakat run</source>
        <translation>اعتماد دورة زكاة</translation>
    </message>
    <message>
        <source>Write out the working</source>
        <translation>كتابة طريقة الحساب</translation>
    </message>
    <message>
        <source>Pay zakat out</source>
        <translation>صرف الزكاة</translation>
    </message>
    <message>
        <source>Assess an account</source>
        <translation>تقدير زكاة حساب</translation>
    </message>
    <message>
        <source>Calculate the zakat</source>
        <translation>حساب الزكاة</translation>
    </message>
    <message>
        <source>Read the nisab</source>
        <translation>قراءة النصاب</translation>
    </message>
    <message>
        <source>Read the account</source>
        <translation>قراءة الحساب</translation>
    </message>
    <message>
        <source>Run zakat</source>
        <translation>دورة زكاة</translation>
    </message>
    <message>
        <source>Look at the book (%1)</source>
        <translation>الاطلاع على الدفتر (%1)</translation>
    </message>
    <message>
        <source>Calculate a part</source>
        <translation>حساب جزء</translation>
    </message>
    <message>
        <source>A batch of rows</source>
        <translation>مجموعة صفوف</translation>
    </message>
    <message>
        <source>Refresh a cache</source>
        <translation>تحديث ذاكرة مؤقتة</translation>
    </message>
    <message>
        <source>Run as a job</source>
        <translation>التشغيل في مهمة</translation>
    </message>
    <message>
        <source>Read the book</source>
        <translation>قراءة الدفتر</translation>
    </message>
    <message>
        <source>Save the audit entry</source>
        <translation>حفظ بند التدقيق</translation>
    </message>
    <message>
        <source>Save it, with its audit entry</source>
        <translation>الحفظ، مع بند التدقيق</translation>
    </message>
    <message>
        <source>Save the contract</source>
        <translation>حفظ العقد</translation>
    </message>
    <message>
        <source>Save the contract&apos;s step</source>
        <translation>حفظ خطوة العقد</translation>
    </message>
    <message>
        <source>Save the gift and its journal entry</source>
        <translation>حفظ التبرع وقيده</translation>
    </message>
    <message>
        <source>Save the gifts and their journal entries</source>
        <translation>حفظ التبرعات وقيودها</translation>
    </message>
    <message>
        <source>Save the intent to charge</source>
        <translation>حفظ نية الخصم</translation>
    </message>
    <message>
        <source>Save the job&apos;s progress</source>
        <translation>حفظ تقدم المهمة</translation>
    </message>
    <message>
        <source>Mark it as failed</source>
        <translation>وسمه بالفشل</translation>
    </message>
    <message>
        <source>Mark it as not sent</source>
        <translation>وسمه بأنه لم يُرسل</translation>
    </message>
    <message>
        <source>Mark it as being sent</source>
        <translation>وسمه بأنه قيد الإرسال</translation>
    </message>
    <message>
        <source>Mark it as sent</source>
        <translation>وسمه بأنه أُرسل</translation>
    </message>
    <message>
        <source>Mark it as perhaps sent</source>
        <translation>وسمه بأنه ربما أُرسل</translation>
    </message>
    <message>
        <source>Record that nothing was charged</source>
        <translation>تسجيل عدم خصم شيء</translation>
    </message>
    <message>
        <source>Record the decline</source>
        <translation>تسجيل الرفض</translation>
    </message>
    <message>
        <source>Leave the payment pending</source>
        <translation>إبقاء الدفعة قيد المعالجة</translation>
    </message>
    <message>
        <source>Hold the money in suspense</source>
        <translation>وضع المبلغ في الحساب المعلّق</translation>
    </message>
    <message>
        <source>The sandbox records the charge</source>
        <translation>تسجيل الخصم في بيئة الاختبار</translation>
    </message>
    <message>
        <source>Save to the book</source>
        <translation>الحفظ في الدفتر</translation>
    </message>
    <message>
        <source>Wait for a turn</source>
        <translation>انتظار الدور</translation>
    </message>
    <message>
        <source>Wait before trying again</source>
        <translation>الانتظار قبل إعادة المحاولة</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>قيد التنفيذ</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>تم</translation>
    </message>
    <message>
        <source>Partly failed</source>
        <translation>فشل جزئي</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>مرفوض</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>فشل</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>ملغى</translation>
    </message>
    <message>
        <source>The card was declined.</source>
        <translation>رُفضت البطاقة.</translation>
    </message>
    <message>
        <source>The operator may not do this.</source>
        <translation>لا يحق للمشغّل فعل هذا.</translation>
    </message>
    <message>
        <source>A value was not valid.</source>
        <translation>إحدى القيم غير صالحة.</translation>
    </message>
    <message>
        <source>It was refused as &quot;%1&quot;.</source>
        <translation>رُفض بالرمز «%1».</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 م.ث</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 ث</translation>
    </message>
</context>
<context>
    <name>diwan::TracesPanel</name>
    <message>
        <source>Traces to list</source>
        <translation>التتبّعات المعروضة</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>الأخيرة</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>البطيئة</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>الفاشلة</translation>
    </message>
    <message>
        <source>Running now</source>
        <translation>قيد التنفيذ الآن</translation>
    </message>
    <message>
        <source>Open trace</source>
        <translation>فتح التتبّع</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>التتبّعات</translation>
    </message>
    <message>
        <source>Began</source>
        <translation>البدء</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>الاستدعاء</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>المشغّل</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>المدة</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>النتيجة</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>المشكلة</translation>
    </message>
    <message>
        <source>Each call that is audited, or that went to an outside service</source>
        <translation>كل استدعاء يخضع للتدقيق، أو ذهب إلى خدمة خارجية</translation>
    </message>
    <message>
        <source>Calls that took %1 or more to answer</source>
        <translation>استدعاءات استغرق الرد عليها %1 أو أكثر</translation>
    </message>
    <message>
        <source>Calls in which the book or an outside service failed</source>
        <translation>استدعاءات أخفق فيها الدفتر أو خدمة خارجية</translation>
    </message>
    <message>
        <source>Calls that this console has yet to finish, the oldest first</source>
        <translation>استدعاءات لم تُنهها هذه الواجهة بعد، الأقدم أولًا</translation>
    </message>
    <message>
        <source>No traces yet</source>
        <translation>لا تتبّعات بعد</translation>
    </message>
    <message>
        <source>Nothing has been slow</source>
        <translation>لم يبطئ شيء</translation>
    </message>
    <message>
        <source>Nothing has failed</source>
        <translation>لم يفشل شيء</translation>
    </message>
    <message>
        <source>Nothing is running</source>
        <translation>لا شيء قيد التنفيذ</translation>
    </message>
    <message>
        <source>A trace shows each step of a call, such as a donation, and where its time went.</source>
        <translation>يعرض التتبّع كل خطوة في الاستدعاء، كاستلام تبرع، وما صُرف فيه وقته.</translation>
    </message>
</context>
<context>
    <name>diwan::TrailPanel</name>
    <message>
        <source>Success</source>
        <translation>نجاح</translation>
    </message>
    <message>
        <source>Denied</source>
        <translation>ممنوع</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>خطأ</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>عرض</translation>
    </message>
    <message>
        <source>Show in the log</source>
        <translation>عرض في السجل</translation>
    </message>
    <message>
        <source>Journal lines</source>
        <translation>أسطر اليومية</translation>
    </message>
    <message>
        <source>Account</source>
        <translation>الحساب</translation>
    </message>
    <message>
        <source>Debit</source>
        <translation>مدين</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>دائن</translation>
    </message>
    <message>
        <source>Audit entries</source>
        <translation>بنود التدقيق</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>البند</translation>
    </message>
    <message>
        <source>What</source>
        <translation>البيان</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>النتيجة</translation>
    </message>
    <message>
        <source>%1 of %2 audit entries</source>
        <translation>بنود التدقيق: %1 من %2</translation>
    </message>
    <message>
        <source>Reading the book…</source>
        <translation>جارٍ قراءة الدفتر…</translation>
    </message>
    <message>
        <source>No audit entry</source>
        <translation>لا بند تدقيق</translation>
    </message>
    <message>
        <source>This call has recorded nothing in the book.</source>
        <translation>لم يسجل هذا الاستدعاء شيئًا في الدفتر.</translation>
    </message>
    <message>
        <source>Contract %1</source>
        <translation>العقد %1</translation>
    </message>
    <message>
        <source>Receipt %1</source>
        <translation>الإيصال %1</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>Fund</source>
        <translation>الصندوق</translation>
    </message>
    <message>
        <source>Paid by</source>
        <translation>طريقة الدفع</translation>
    </message>
    <message>
        <source>The first of its receipts</source>
        <translation>أول إيصالاته</translation>
    </message>
    <message>
        <source>Receipts</source>
        <translation>الإيصالات</translation>
    </message>
    <message>
        <source>Journal entry %1 of %2, in %3</source>
        <translation>قيد اليومية %1 بتاريخ %2، بعملة %3</translation>
    </message>
    <message>
        <source>Their journal entries</source>
        <translation>قيودها في اليومية</translation>
    </message>
</context>
<context>
    <name>diwan::WaterfallPanel</name>
    <message>
        <source>In a queue</source>
        <translation>في طابور</translation>
    </message>
    <message>
        <source>In Diwan</source>
        <translation>داخل ديوان</translation>
    </message>
    <message>
        <source>Outside service</source>
        <translation>خدمة خارجية</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>الحفظ</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>في الانتظار</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>فشل</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1، من %2 إلى %3</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>الخطوات</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>الخطوة</translation>
    </message>
    <message>
        <source>Executor</source>
        <translation>المنفّذ</translation>
    </message>
    <message>
        <source>When</source>
        <translation>التوقيت</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>المدة</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>تحذير: %1</translation>
    </message>
    <message>
        <source>Error: %1</source>
        <translation>خطأ: %1</translation>
    </message>
    <message>
        <source>Log lines</source>
        <translation>أسطر السجل</translation>
    </message>
    <message>
        <source>After</source>
        <translation>بعد</translation>
    </message>
    <message>
        <source>Log line</source>
        <translation>سطر السجل</translation>
    </message>
    <message>
        <source>Looking for the trace…</source>
        <translation>جارٍ البحث عن التتبّع…</translation>
    </message>
    <message>
        <source>The steps of this trace are not kept</source>
        <translation>خطوات هذا التتبّع غير محفوظة</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>الإجمالي %1</translation>
    </message>
    <message>
        <source>Choose a step to see where its time went. The upright line marks the answer.</source>
        <translation>اختر خطوة لترى ما صُرف فيه وقتها. يشير الخط العمودي إلى لحظة الرد.</translation>
    </message>
</context>
<context>
    <name>diwan::WelcomePage</name>
    <message>
        <source>Diwan</source>
        <translation>ديوان</translation>
    </message>
    <message>
        <source>Zakat, donations and murabaha contracts, with every cent accounted for</source>
        <translation>الزكاة والتبرعات وعقود المرابحة، بحساب لا يضيع فيه فلس</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>تجربة العرض</translation>
    </message>
    <message>
        <source>A made-up year with live traffic, and no set-up.</source>
        <translation>سنة وهمية بنشاط حي، دون أي تهيئة.</translation>
    </message>
    <message>
        <source>New book</source>
        <translation>دفتر جديد</translation>
    </message>
    <message>
        <source>One file that holds all of your institution&apos;s records.</source>
        <translation>ملف واحد يضم كل سجلات مؤسستك.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>فتح</translation>
    </message>
    <message>
        <source>A book on this computer.</source>
        <translation>دفتر على هذا الحاسوب.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>اتصال</translation>
    </message>
    <message>
        <source>A book that several desks share.</source>
        <translation>دفتر تتشاركه عدة محطات.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>استعادة</translation>
    </message>
    <message>
        <source>A book from one of its backups.</source>
        <translation>دفتر من إحدى نسخه الاحتياطية.</translation>
    </message>
    <message>
        <source>Open a book</source>
        <translation>فتح دفتر</translation>
    </message>
    <message>
        <source>Diwan books (*.diwan);;All files (*)</source>
        <translation>دفاتر ديوان (*.diwan);;كل الملفات (*)</translation>
    </message>
    <message>
        <source>Recent books</source>
        <translation>الدفاتر الأخيرة</translation>
    </message>
</context>
<context>
    <name>diwan::WindowMenu</name>
    <message>
        <source>Language</source>
        <translation>اللغة</translation>
    </message>
    <message>
        <source>Help and appearance</source>
        <translation>المساعدة والمظهر</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>الدليل</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>اختصارات لوحة المفاتيح</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>السمة</translation>
    </message>
    <message>
        <source>The desktop&apos;s</source>
        <translation>سمة سطح المكتب</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>فاتحة</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>داكنة</translation>
    </message>
    <message>
        <source>About Diwan</source>
        <translation>حول ديوان</translation>
    </message>
</context>
<context>
    <name>diwan::WordingForm</name>
    <message>
        <source>Wording of receipts</source>
        <translation>صياغة الإيصالات</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>حفظ</translation>
    </message>
    <message>
        <source>Usual language</source>
        <translation>اللغة المعتادة</translation>
    </message>
    <message>
        <source>For those who have no language of their own</source>
        <translation>لمن لم تُحدد لهم لغة</translation>
    </message>
    <message>
        <source>Words in</source>
        <translation>لغة الصياغة</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>الشعار</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg)</source>
        <translation>صور (*.png *.jpg *.jpeg)</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>كما هو</translation>
    </message>
    <message>
        <source>A PNG or a JPEG</source>
        <translation>ملف PNG أو JPEG</translation>
    </message>
    <message>
        <source>Remove the logo</source>
        <translation>إزالة الشعار</translation>
    </message>
    <message>
        <source>The new wording is in use.</source>
        <translation>بدأ العمل بالصياغة الجديدة.</translation>
    </message>
    <message>
        <source>Save these words before turning to another language.</source>
        <translation>احفظ هذه الصياغة قبل الانتقال إلى لغة أخرى.</translation>
    </message>
    <message>
        <source>A part that is left empty goes back to the usual words. These are filled in: %1.</source>
        <translation>الجزء الذي يُترك فارغًا يعود إلى صيغته المعتادة. وتُملأ هذه تلقائيًا: %1.</translation>
    </message>
</context>
<context>
    <name>diwan::WorkingDialog</name>
    <message>
        <source>%1 · Run %2, as of %3 · %4</source>
        <translation>%1 · الدورة %2، كما في %3 · %4</translation>
    </message>
    <message>
        <source>%1 · As of %2 · Nothing is charged by this</source>
        <translation>%1 · كما في %2 · لا يترتب على هذا أي استحقاق</translation>
    </message>
    <message>
        <source>Save as a PDF…</source>
        <translation>حفظ بصيغة PDF…</translation>
    </message>
</context>
<context>
    <name>diwan::WorksheetLine</name>
    <message>
        <source>Remove this line</source>
        <translation>إزالة هذا السطر</translation>
    </message>
    <message>
        <source>Debt</source>
        <translation>دَين</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>الوزن</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>الوحدة</translation>
    </message>
    <message>
        <source>grams</source>
        <translation>غرام</translation>
    </message>
    <message>
        <source>troy oz</source>
        <translation>أونصة</translation>
    </message>
    <message>
        <source>tolas</source>
        <translation>تولة</translation>
    </message>
    <message>
        <source>24</source>
        <translation>24</translation>
    </message>
    <message>
        <source>karat</source>
        <translation>قيراط</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>الاستخدام</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>مدَّخر</translation>
    </message>
    <message>
        <source>Worn</source>
        <translation>مستعمل</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>كغ</translation>
    </message>
    <message>
        <source>Crop</source>
        <translation>زروع</translation>
    </message>
    <message>
        <source>Watering</source>
        <translation>السقي</translation>
    </message>
    <message>
        <source>Rain</source>
        <translation>بالمطر</translation>
    </message>
    <message>
        <source>Irrigated</source>
        <translation>بكلفة</translation>
    </message>
    <message>
        <source>Both</source>
        <translation>كلاهما</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>السعر</translation>
    </message>
    <message>
        <source>a kg</source>
        <translation>للكغ</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>الرؤوس</translation>
    </message>
    <message>
        <source>Animal</source>
        <translation>النوع</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>العدد</translation>
    </message>
    <message>
        <source>people</source>
        <translation>أفراد</translation>
    </message>
    <message>
        <source>kg each</source>
        <translation>كغ للفرد</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>المبلغ</translation>
    </message>
    <message>
        <source>When it is due</source>
        <translation>موعد حلوله</translation>
    </message>
    <message>
        <source>Due now</source>
        <translation>حالّ الآن</translation>
    </message>
    <message>
        <source>Due within a year</source>
        <translation>يحل خلال سنة</translation>
    </message>
    <message>
        <source>Due later</source>
        <translation>يحل لاحقًا</translation>
    </message>
    <message>
        <source>Intent</source>
        <translation>النية</translation>
    </message>
    <message>
        <source>For trade</source>
        <translation>للمتاجرة</translation>
    </message>
    <message>
        <source>Held long term</source>
        <translation>للاقتناء</translation>
    </message>
    <message>
        <source>Prospect</source>
        <translation>التحصيل</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>مرجوّ</translation>
    </message>
    <message>
        <source>Doubtful</source>
        <translation>مشكوك فيه</translation>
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
        <translation>ما للمزكّي وما عليه</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>إضافة</translation>
    </message>
    <message>
        <source>Gold price</source>
        <translation>سعر الذهب</translation>
    </message>
    <message>
        <source>Silver price</source>
        <translation>سعر الفضة</translation>
    </message>
    <message>
        <source>%1: unit</source>
        <translation>%1: الوحدة</translation>
    </message>
    <message>
        <source>a gram</source>
        <translation>للغرام</translation>
    </message>
    <message>
        <source>a troy oz</source>
        <translation>للأونصة</translation>
    </message>
    <message>
        <source>The book&apos;s, %1</source>
        <translation>سعر الدفتر، %1</translation>
    </message>
    <message>
        <source>The book has no recent one</source>
        <translation>لا سعر حديث في الدفتر</translation>
    </message>
</context>
<context>
    <name>diwan::Workspace</name>
    <message>
        <source>Operations</source>
        <translation>العمليات</translation>
    </message>
    <message>
        <source>System</source>
        <translation>النظام</translation>
    </message>
    <message>
        <source>Search and commands (Ctrl+K)</source>
        <translation>البحث والأوامر (Ctrl+K)</translation>
    </message>
    <message>
        <source>Close book</source>
        <translation>إغلاق الدفتر</translation>
    </message>
    <message>
        <source>Diwan</source>
        <translation>ديوان</translation>
    </message>
</context>
<context>
    <name>diwan::ZakatPage</name>
    <message>
        <source>Zakat</source>
        <translation>الزكاة</translation>
    </message>
    <message>
        <source>What each holder owes, and where it goes</source>
        <translation>ما على كل مالك، وأين يُصرف</translation>
    </message>
    <message>
        <source>Currency of the figures</source>
        <translation>عملة الأرقام</translation>
    </message>
    <message>
        <source>Nisab today</source>
        <translation>النصاب اليوم</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>المستحق</translation>
    </message>
    <message>
        <source>Collected</source>
        <translation>المحصَّل</translation>
    </message>
    <message>
        <source>Outstanding</source>
        <translation>المتبقي</translation>
    </message>
    <message>
        <source>Parts of the zakat desk</source>
        <translation>أقسام صفحة الزكاة</translation>
    </message>
    <message>
        <source>Figures in</source>
        <translation>الأرقام بعملة</translation>
    </message>
    <message>
        <source>Calculator…</source>
        <translation>الحاسبة…</translation>
    </message>
    <message>
        <source>Run zakat…</source>
        <translation>دورة زكاة…</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>الدورات</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>النتائج</translation>
    </message>
    <message>
        <source>Owed</source>
        <translation>المستحقات</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>الحسابات</translation>
    </message>
    <message>
        <source>Anniversaries</source>
        <translation>تمام الحول</translation>
    </message>
    <message>
        <source>Payouts</source>
        <translation>الصرف</translation>
    </message>
    <message>
        <source>Recipients</source>
        <translation>المستفيدون</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>الأسعار</translation>
    </message>
    <message>
        <source>Policies</source>
        <translation>السياسات</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>التقويم</translation>
    </message>
    <message>
        <source>%1 price %2</source>
        <translation>سعر %1 %2</translation>
    </message>
    <message>
        <source>As announced</source>
        <translation>حسب المعلن</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No recent price. Click to set one.</source>
        <translation>لا سعر حديث. انقر لتحديده.</translation>
    </message>
    <message>
        <source>Nothing is approved yet</source>
        <translation>لم يُعتمد شيء بعد</translation>
    </message>
    <message>
        <source>By approved runs</source>
        <translation>بالدورات المعتمدة</translation>
    </message>
    <message>
        <source>Yet to be paid</source>
        <translation>لم يُسدد بعد</translation>
    </message>
    <message>
        <source>Of what is due</source>
        <translation>من المستحق</translation>
    </message>
    <message>
        <source>And %1 of other zakat</source>
        <translation>و%1 من زكوات أخرى</translation>
    </message>
    <message>
        <source>Paid in advance: %1
From givers who named no holder: %2</source>
        <translation>المدفوع تعجيلًا: %1
من دافعين لم يسمّوا مالكًا: %2</translation>
    </message>
    <message>
        <source>Run %1 is a draft, for you to review. Holders who owe zakat: %2 of %3.</source>
        <translation>الدورة %1 مسودة تنتظر مراجعتك. المُلّاك الذين تجب عليهم الزكاة: %2 من %3.</translation>
    </message>
    <message>
        <source>The run has started. Its progress is at the foot of the window.</source>
        <translation>بدأت الدورة. يظهر تقدمها أسفل النافذة.</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>إعادة التشغيل</translation>
    </message>
</context>
</TS>
