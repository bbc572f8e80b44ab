export { bundle, ROOT, scratchFolder, startProgram } from "./programs.js"
export { serve } from "./serve.js"
