// Runs in the page before its own scripts. Timing from in here leaves Playwright's round trips out.
(() => {
  const depth = () => document.querySelector("[data-testid=required-depth]")?.dataset.ft;
  const answered = () => depth() && document.querySelector("[data-testid=pressure-diagram] svg");

  /** The time at which `condition` holds and the page has been laid out for it. */
  const when = (condition) =>
    new Promise((resolve) => {
      const look = () => {
        if (!condition()) return;
        observer.disconnect();
        document.body.getBoundingClientRect();
        resolve(performance.now());
      };
      const observer = new MutationObserver(look);
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
      look();
    });
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  const firstAnswer = when(answered).then(painted).then(() => performance.now());

  let python;
  window.Worker = class extends Worker {
    constructor(...settings) {
      super(...settings);
      python = this;
    }
  };

  window.probes = {
    firstAnswer: () => firstAnswer,

    /** Type each value into a field, and time the new answer and diagram. */
    async edits(name, values) {
      const times = [];
      for (const value of values) {
        await painted();
        const before = depth();
        const field = document.querySelector(`[name=${name}]`);
        const start = performance.now();
        field.value = value;
        field.dispatchEvent(new Event("input", { bubbles: true }));
        times.push((await when(() => answered() && depth() !== before)) - start);
      }
      return times;
    },

    /** Time each request from the page to Python and back, and return the last reply with the times. */
    async requests(op, argumentSets) {
      const times = [];
      let reply;
      for (const args of argumentSets) {
        const start = performance.now();
        python.postMessage({ type: "request", json: JSON.stringify({ op, args }) });
        reply = await new Promise((resolve) => python.addEventListener("message", resolve, { once: true }));
        times.push(performance.now() - start);
      }
      return { times, last: JSON.parse(reply.data.json) };
    },

    /** From now on, `longestPause` gives the longest time for which the page's thread was held. */
    watchPauses() {
      let longest = 0;
      let last = performance.now();
      setInterval(() => {
        longest = Math.max(longest, performance.now() - last);
        last = performance.now();
      });
      probes.longestPause = () => longest;
    },

    /** From the next click until a job of so many poles is solved: the time, and the page's longest pause. */
    watchJob(poles) {
      let start;
      addEventListener("click", () => (start = performance.now()), { capture: true, once: true });
      probes.watchPauses();
      const solved = when(() => document.querySelector(`[data-testid=job-solved][data-poles="${poles}"]`));
      probes.jobSolved = () => solved.then((end) => ({ time: end - start, longestPause: probes.longestPause() }));
    },

    /** The page and its worker together, Python's memory included, after garbage collection. */
    megabytes: async () => (await performance.measureUserAgentSpecificMemory()).bytes / 1e6,
  };
})();
