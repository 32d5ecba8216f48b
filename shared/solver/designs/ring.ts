/** Arithmetic on the numbers below an order: a product of finite fields, one for each prime power in that order. */
export interface Ring {
  /** The size of the smallest field. `spread` gives that many elements, of which any two differ by a unit. */
  units: number;
  spread(index: number): number;
  add(a: number, b: number): number;
  multiply(a: number, b: number): number;
}

interface Field {
  size: number;
  add(a: number, b: number): number;
  multiply(a: number, b: number): number;
}

export function ringOf(order: number): Ring {
  const fields: Field[] = [];
  for (let prime = 2, rest = order; rest > 1; prime++) {
    let size = 1;
    for (; rest % prime === 0; rest /= prime) size *= prime;
    if (size > 1) fields.push(fieldOf(prime, size));
  }
  const inEach = (operate: (field: Field, digit: (value: number) => number) => number): number => {
    let [result, place] = [0, 1];
    for (const field of fields) {
      result += place * operate(field, (value) => Math.floor(value / place) % field.size);
      place *= field.size;
    }
    return result;
  };
  return {
    units: Math.min(order, ...fields.map(({ size }) => size)),
    spread: (index) => inEach(() => index),
    add: (a, b) => inEach((field, digit) => field.add(digit(a), digit(b))),
    multiply: (a, b) => inEach((field, digit) => field.multiply(digit(a), digit(b))),
  };
}

/** An element's digits in base `prime` are a polynomial's coefficients. */
function fieldOf(prime: number, size: number): Field {
  if (prime === size) return { size, add: (a, b) => (a + b) % size, multiply: (a, b) => (a * b) % size };
  const addTimes = (a: number, b: number, times: number): number => {
    let sum = 0;
    for (let place = 1; place < size; place *= prime)
      sum += place * ((Math.floor(a / place) + times * Math.floor(b / place)) % prime);
    return sum;
  };
  // Tries each value for x to the field's degree, until the powers of x run through every element but 0.
  let powers: number[] = [];
  for (let overflow = 1; powers.length !== size - 1; overflow++) {
    if (overflow % prime === 0) continue;
    powers = [];
    for (let power = 1; powers.length === 0 || power !== 1; ) {
      powers.push(power);
      power = addTimes((power * prime) % size, overflow, Math.floor((power * prime) / size));
    }
  }
  const exponentOf = new Int32Array(size);
  powers.forEach((power, exponent) => {
    exponentOf[power] = exponent;
  });
  return {
    size,
    add: (a, b) => addTimes(a, b, 1),
    multiply: (a, b) => (a === 0 || b === 0 ? 0 : powers[(exponentOf[a] + exponentOf[b]) % (size - 1)]),
  };
}
