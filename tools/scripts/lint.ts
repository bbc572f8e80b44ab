import { run } from "./workspace.js"

// Without a project graph on disk, the module boundary rule checks nothing and only warns.
run("nx", ["show", "projects"])
console.log(run("eslint", ["--max-warnings=0", "."]) || "ESLint found nothing.")
