import { FeedbackPrompt } from "@amplify/prompt-react"
import { type ReactNode, useState } from "react"
import { simulation, versionOf, type World } from "./simulation.js"

const IDEAS = [
  "Book train tickets for Friday",
  "Lemons, basil, olive oil",
  "Return the library books",
  "Water the tomatoes",
  "Try the new bakery",
]

export const NotesApp = ({ world }: { readonly world: World }): ReactNode => {
  const [text, setText] = useState("")
  const idea = IDEAS[(world.notes.length + 3) % IDEAS.length]!
  const save = () => {
    simulation.saveNote(text.trim() || idea)
    setText("")
  }
  return (
    <section className="notes" aria-label="The Notes app">
      <header>
        <h2>Notes</h2>
        <span>Version {versionOf(world)}</span>
      </header>
      <form action={save}>
        <input
          aria-label="New note"
          placeholder={idea}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button className="strong">Save note</button>
      </form>
      <FeedbackPrompt />
      <ul>
        {world.notes.slice(0, 5).map((note, index) => (
          <li key={index}>{note}</li>
        ))}
      </ul>
    </section>
  )
}
