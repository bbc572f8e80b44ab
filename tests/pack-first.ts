import { run } from "../tools/workspace/workspace.js"

export const setup = () => void run("npm", ["run", "pack"])
