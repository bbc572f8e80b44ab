// Watches a prompt's place in a page. React Native loads this too, so the rest of `dom/` is in `dom-prompt`.
export { canSeePlaces, watchPlace } from "./dom/place.js"
// The element hides itself with this before the rest has loaded.
export { adoptStyles } from "./dom/styles/stylesheet.js"
