import type { Locale } from "@amplify/core"

/** Persian, model-translated. */
export const fa: Locale = {
  tag: "fa",
  dir: "rtl",
  text: {
    opinionTitle: "از برنامه راضی هستید؟",
    opinionYes: "بله",
    opinionNo: "نه چندان",
    positiveTitle: "خوشحالیم. مایلید نظری ثبت کنید؟",
    positiveYes: "ثبت نظر",
    positiveNo: "نه، ممنون",
    criticalTitle: "به ما می‌گویید چه چیزی می‌تواند بهتر شود؟",
    criticalYes: "ارسال بازخورد",
    criticalNo: "نه، ممنون",
    openTitle: "نظرتان دربارهٔ برنامه چیست؟",
    openReview: "ثبت نظر",
    openFeedback: "ارسال بازخورد خصوصی",
    openNo: "نه، ممنون",
    commentTitle: "چه چیزی می‌تواند بهتر شود؟",
    commentSend: "ارسال",
    commentCancel: "لغو",
    fallbackTitle: "انجام نشد. می‌توانید این را کپی کنید.",
    copy: "کپی",
    copied: "کپی شد",
    thanksTitle: "از بازخورد شما سپاسگزاریم!",
    later: "بعداً یادآوری کن",
    never: "دیگر نپرس",
    close: "بستن",
    star: "{n} از 5 ستاره",
  },
}
