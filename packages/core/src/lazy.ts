export { lazyAmplify } from "./stand-ins/lazy-amplify.js"
