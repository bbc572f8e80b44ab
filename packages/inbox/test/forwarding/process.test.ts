import { spawn } from "node:child_process"
import { once } from "node:events"
import { type AddressInfo, createServer, type Socket } from "node:net"
import { join } from "node:path"
import { expect, it, onTestFinished } from "vitest"
import { SECRET } from "./running.js"

it("answers the app while every destination is silent, and lets the process end after dispose", async () => {
  const sockets: Array<Socket> = []
  const silent = createServer({ allowHalfOpen: true }, (socket) => sockets.push(socket)).listen(
    0,
    "127.0.0.1",
  )
  await once(silent, "listening")
  const address = `127.0.0.1:${(silent.address() as AddressInfo).port}`
  const url = `http://${address}`
  const mail = { smtp: `smtp://${address}`, from: "a@example.com", to: "b@example.com" }
  const options = JSON.stringify({ slack: url, discord: url, mail, webhook: { url, secret: SECRET } })
  const host = spawn(process.execPath, [
    "--import",
    "tsx",
    join(import.meta.dirname, "../programs/forwarding-host.ts"),
    options,
  ])
  onTestFinished(() => {
    host.kill()
    for (const socket of sockets) socket.destroy()
    silent.close()
  })

  expect(`${await once(host.stdout, "data")}`).toBe("Stored: true\n")
  await expect.poll(() => sockets).toHaveLength(4)
  host.stdin.end()
  await expect.poll(() => host.exitCode).toBe(0)
})
