import { run } from "../scripts/workspace.js"

export const setup = () => void run("npm", ["run", "pack"])
