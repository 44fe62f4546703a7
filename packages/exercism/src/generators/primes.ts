/** The primes up to the limit, by trial division. */
export function primesUpTo(limit: number): number[] {
  const primes: number[] = [];
  for (let number = 2; number <= limit; number++) {
    const stop = primes.find((prime) => prime * prime > number || number % prime === 0);
    if (stop === undefined || number % stop !== 0) primes.push(number);
  }
  return primes;
}
