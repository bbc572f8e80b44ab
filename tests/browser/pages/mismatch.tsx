// Hydrates markup that differs from what it renders.
import { hydrateRoot } from "react-dom/client"

const main = document.querySelector("main")!
main.append(Object.assign(document.createElement("p"), { textContent: "From the server" }))
hydrateRoot(main, <p>From the client</p>)
