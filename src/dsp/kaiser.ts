function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-12 * sum; k++) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}

/** Kaiser's window, at a place from -1 to 1. A larger `beta` gives lower side lobes and a wider main lobe. */
export const kaiser = (place: number, beta: number): number =>
  besselI0(beta * Math.sqrt(1 - place ** 2)) / besselI0(beta);
