/// <reference types="vite/client" />
import { AmplifyProvider } from "@amplify/prompt-react"
import { AmplifyInspector } from "@amplify/prompt-react/inspector"
import { StrictMode, useSyncExternalStore } from "react"
import { createRoot } from "react-dom/client"
import { Controls, EventLog, WouldOpen } from "./controls.js"
import { Gallery } from "./gallery.js"
import { NotesApp } from "./notes-app.js"
import { simulation } from "./simulation.js"

const Playground = () => {
  const world = useSyncExternalStore(simulation.subscribe, simulation.world)
  if (!world.amplify) return null
  return (
    <AmplifyProvider amplify={world.amplify}>
      <main>
        <h1>See when Amplify asks, and why</h1>
        <p className="lead">
          Press <b>Save note</b> three times, then <b>Use it for a week</b>. The prompt appears once every
          rule passes. Answer <b>Not really</b> and send feedback, and it arrives in the <b>Inbox</b>.
        </p>
        <div className="columns">
          <NotesApp world={world} />
          <div>
            <Controls world={world} />
            <WouldOpen world={world} />
            <EventLog world={world} />
          </div>
          <AmplifyInspector />
        </div>
      </main>
    </AmplifyProvider>
  )
}

const isGallery = location.pathname === "/gallery"
if (!isGallery) simulation.start()

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <nav>
      <b>Amplify</b>
      <a href="/" aria-current={!isGallery}>
        Playground
      </a>
      <a href="/gallery" aria-current={isGallery}>
        Gallery
      </a>
      <a href={import.meta.env.INBOX_LINK}>Inbox</a>
    </nav>
    {isGallery ? <Gallery /> : <Playground />}
  </StrictMode>,
)
