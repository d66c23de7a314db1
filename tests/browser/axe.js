// What axe finds on the page. Its own script is already there.
async () => {
  const options = { resultTypes: ["violations"], rules: { "target-size": { enabled: true } } };
  const colour = axe.commons.color.Color.prototype;
  if (!colour.parseString.known) {
    // axe reads the same few colours again for each word on the page, and slowly.
    const parse = colour.parseString, known = new Map();
    colour.parseString = function (text) {
      if (known.has(text)) return Object.assign(this, known.get(text));
      const { r, g, b, alpha } = parse.call(this, text);
      known.set(text, { r, g, b, alpha });
      return this;
    };
    colour.parseString.known = known;
  }
  // Selectors are slow to work out, and only a report needs them.
  const { violations } = await axe.run({ ...options, selectors: false });
  if (!violations.length) return [];
  const named = (await axe.run(options)).violations;
  return named.length ? named : violations;
}
