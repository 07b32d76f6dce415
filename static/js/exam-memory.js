// What this browser keeps of one attempt. It works on without storage, until the page is left.

export class Memory {
  #prefix;
  #values = new Map();

  constructor(name) {
    this.#prefix = `exam ${name} `;
    this.#stored((key) => this.#values.set(key.slice(this.#prefix.length), JSON.parse(localStorage[key])));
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
    this.#stored((key) => localStorage.removeItem(key));
  }

  #stored(visit) {
    try {
      Object.keys(localStorage).filter((key) => key.startsWith(this.#prefix)).forEach(visit);
    } catch {
      // Storage is forbidden.
    }
  }
}
