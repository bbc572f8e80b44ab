// Who was seen on more than one day. Days are local, as they are for `minActiveDays`.

export interface Returning {
  startUser(): void
  visit(at: number): void
  /** Whether the user whose rows are coming in has returned so far. */
  hasReturned(): boolean
  users(): number
}

export const countReturning = (): Returning => {
  let secondDay: number | undefined
  let hasReturned = false
  let users = 0
  return {
    startUser: () => {
      secondDay = undefined
      hasReturned = false
    },
    visit: (at) => {
      secondDay ??= new Date(at).setHours(24, 0, 0, 0)
      if (hasReturned || at < secondDay) return
      hasReturned = true
      users++
    },
    hasReturned: () => hasReturned,
    users: () => users,
  }
}
