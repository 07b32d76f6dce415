// What this browser keeps of one attempt. It works on without storage, until the page is left.

export const OWNER = "login";

const PREFIX = "exam ";
const isUnsent = (key) => JSON.parse(localStorage[key]).unsent;

function keysUnder(prefix) {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return []; // Storage is forbidden.
  }
}

export const holdsUnsent = () => keysUnder(PREFIX).some(isUnsent);

// Under another login only the unsent answers stay, for their candidate's return. They name no question.
export function handOver(owner) {
  try {
    if (localStorage.getItem(OWNER) === owner) return;
    for (const key of keysUnder(PREFIX)) if (!isUnsent(key)) localStorage.removeItem(key);
    localStorage.setItem(OWNER, owner);
  } catch {
    // Storage is full or forbidden.
  }
}

export class Memory {
  #prefix;
  #values = new Map();

  constructor(name) {
    this.#prefix = `${PREFIX}${name} `;
    for (const key of keysUnder(this.#prefix)) this.#values.set(key.slice(this.#prefix.length), JSON.parse(localStorage[key]));
  }

  get(name) {
    return this.#values.get(name);
  }

  entries() {
    return [...this.#values];
  }

  // Another tab may have stored something newer under the same name; that one stays.
  set(name, value) {
    this.#values.set(name, value);
    try {
      const other = JSON.parse(localStorage.getItem(this.#prefix + name));
      if (!(other?.sequence > value.sequence)) localStorage.setItem(this.#prefix + name, JSON.stringify(value));
    } catch {
      // Storage is full or forbidden.
    }
  }

  forget() {
    for (const key of keysUnder(this.#prefix)) localStorage.removeItem(key);
  }
}
