import type { Locale } from "@amplify/core"

/** Hebrew, model-translated. */
export const he: Locale = {
  tag: "he",
  dir: "rtl",
  text: {
    opinionTitle: "נהנים מהאפליקציה?",
    opinionYes: "כן",
    opinionNo: "לא ממש",
    positiveTitle: "שמחים לשמוע. רוצים לכתוב ביקורת?",
    positiveYes: "כתיבת ביקורת",
    positiveNo: "לא, תודה",
    criticalTitle: "תספרו לנו מה אפשר לשפר?",
    criticalYes: "שליחת משוב",
    criticalNo: "לא, תודה",
    openTitle: "מה דעתכם על האפליקציה?",
    openReview: "כתיבת ביקורת",
    openFeedback: "שליחת משוב פרטי",
    openNo: "לא, תודה",
    commentTitle: "מה אפשר לשפר?",
    commentSend: "שליחה",
    commentCancel: "ביטול",
    fallbackTitle: "זה לא הצליח. אפשר להעתיק את זה במקום.",
    copy: "העתקה",
    copied: "הועתק",
    thanksTitle: "תודה על המשוב!",
    later: "הזכירו לי מאוחר יותר",
    never: "לא לשאול שוב",
    close: "סגירה",
    star: "{n} מתוך 5 כוכבים",
  },
}
