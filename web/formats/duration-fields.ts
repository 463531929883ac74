/** Made from the tables in scripts/fields by `npm run fields`. */

/** The instance's own fields that hold a duration, or a matrix of them. */
// biome-ignore format: it is generated.
export const DURATION_FIELDS = ['changeover'] as const;
