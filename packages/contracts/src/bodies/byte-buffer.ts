const EMPTY = /* @__PURE__ */ new Uint8Array()

/** Collects chunks in one block of memory. A list of them would cost a hundred bytes for each, however small. */
export class ByteBuffer {
  size = 0
  private block: Uint8Array = EMPTY

  add(chunk: Uint8Array): void {
    const start = this.size
    this.size += chunk.length
    // Most bodies are one chunk. It is full, so it is never written to.
    if (!start) this.block = chunk
    else {
      if (this.size > this.block.length) {
        const larger = new Uint8Array(Math.max(this.size, start * 2))
        larger.set(this.block)
        this.block = larger
      }
      this.block.set(chunk, start)
    }
  }

  bytes(): Uint8Array {
    return this.size === this.block.length ? this.block : this.block.subarray(0, this.size)
  }
}
