import type { Locale } from "@amplify/core"

/** Urdu, model-translated. */
export const ur: Locale = {
  tag: "ur",
  dir: "rtl",
  text: {
    opinionTitle: "کیا آپ کو ایپ پسند آ رہی ہے؟",
    opinionYes: "جی ہاں",
    opinionNo: "زیادہ نہیں",
    positiveTitle: "جان کر خوشی ہوئی۔ کیا آپ جائزہ لکھیں گے؟",
    positiveYes: "جائزہ لکھیں",
    positiveNo: "نہیں، شکریہ",
    criticalTitle: "کیا آپ بتائیں گے کہ کیا بہتر ہو سکتا ہے؟",
    criticalYes: "رائے بھیجیں",
    criticalNo: "نہیں، شکریہ",
    openTitle: "ایپ کے بارے میں آپ کا کیا خیال ہے؟",
    openReview: "جائزہ لکھیں",
    openFeedback: "نجی رائے بھیجیں",
    openNo: "نہیں، شکریہ",
    commentTitle: "کیا بہتر ہو سکتا ہے؟",
    commentSend: "بھیجیں",
    commentCancel: "منسوخ کریں",
    fallbackTitle: "یہ نہیں ہو سکا۔ آپ اسے کاپی کر سکتے ہیں۔",
    copy: "کاپی کریں",
    copied: "کاپی ہو گیا",
    thanksTitle: "آپ کی رائے کا شکریہ!",
    later: "بعد میں یاد دلائیں",
    never: "دوبارہ نہ پوچھیں",
    close: "بند کریں",
    star: "5 میں سے {n} ستارے",
  },
}
