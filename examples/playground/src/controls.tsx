import type { ReactNode } from "react"
import { simulation, type World } from "./simulation.js"

export const Controls = ({ world }: { readonly world: World }): ReactNode => (
  <section className="panel" aria-labelledby="controls">
    <h2 id="controls">
      Controls <span>Day {world.day}</span>
    </h2>
    <div className="row">
      <button className="strong" onClick={() => simulation.passDays(7, true)}>
        Use it for a week
      </button>
      {[1, 30].map((days) => (
        <button key={days} onClick={() => simulation.passDays(days)}>
          +{days} {days === 1 ? "day" : "days"}
        </button>
      ))}
    </div>
    <div className="row">
      <button onClick={simulation.ship}>Ship a version</button>
      <button onClick={simulation.crash}>Crash</button>
      <button onClick={simulation.reset}>Start over</button>
    </div>
    <form action={(form) => simulation.track(`${form.get("event")}`)}>
      <input name="event" aria-label="Event name" defaultValue="note_saved" />
      <button>Track</button>
    </form>
  </section>
)

export const WouldOpen = ({ world: { link } }: { readonly world: World }): ReactNode => (
  <section className="panel" aria-labelledby="opens">
    <h2 id="opens">What would open</h2>
    {link ? <output>{link}</output> : <p>Agree to a review, and its link shows here. Nothing is opened.</p>}
  </section>
)

export const EventLog = ({ world: { log } }: { readonly world: World }): ReactNode => (
  <section className="panel" aria-labelledby="log">
    <h2 id="log">Event log</h2>
    {log.length === 0 && <p>Nothing has happened yet.</p>}
    {log.length > 0 && (
      <ol tabIndex={0} aria-label="Events, latest first">
        {log.toReversed().map(({ day, text }, index) => (
          <li key={index}>
            <span>Day {day}</span> {text}
          </li>
        ))}
      </ol>
    )}
  </section>
)
