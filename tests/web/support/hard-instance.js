/** Too large and too tangled to be proved optimal in any time that a test takes. */
export function hardInstance() {
  let state = 1;
  const draw = (most) => {
    state = (state * 48271) % 2147483647;
    return 1 + (state % most);
  };
  const jobs = Array.from({ length: 1500 }, () => {
    const [release, length] = [draw(5000), draw(50)];
    return { release, length, deadline: release + length + draw(150), weight: draw(100) };
  });
  return { machines: 3, jobs };
}
