/** The whole address of a route, to give to others. A query is the sender's own business. */
export const linkTo = (hash: string): string => location.origin + location.pathname + hash;
