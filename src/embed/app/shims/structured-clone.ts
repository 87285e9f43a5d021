// Every browser that runs the embed has its own.
export default structuredClone;
