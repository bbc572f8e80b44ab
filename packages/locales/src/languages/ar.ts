import type { Locale } from "@amplify/core"

/** Arabic, model-translated. */
export const ar: Locale = {
  tag: "ar",
  dir: "rtl",
  text: {
    opinionTitle: "هل يعجبك التطبيق؟",
    opinionYes: "نعم، يعجبني",
    opinionNo: "ليس كثيرًا",
    positiveTitle: "يسعدنا ذلك. هل تودّ كتابة مراجعة؟",
    positiveYes: "كتابة مراجعة",
    positiveNo: "لا، شكرًا",
    criticalTitle: "هل تخبرنا بما يمكن تحسينه؟",
    criticalYes: "إرسال ملاحظات",
    criticalNo: "لا، شكرًا",
    openTitle: "ما رأيك في التطبيق؟",
    openReview: "كتابة مراجعة",
    openFeedback: "إرسال ملاحظات خاصة",
    openNo: "لا، شكرًا",
    commentTitle: "ما الذي يمكن تحسينه؟",
    commentSend: "إرسال",
    commentCancel: "إلغاء",
    fallbackTitle: "لم ينجح ذلك. يمكنك نسخ هذا بدلًا منه.",
    copy: "نسخ",
    copied: "تم النسخ",
    thanksTitle: "شكرًا على ملاحظاتك!",
    later: "ذكّرني لاحقًا",
    never: "لا تسألني مجددًا",
    close: "إغلاق",
    star: "{n} من 5 نجوم",
  },
}
