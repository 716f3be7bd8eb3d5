export default ([n]: [number]): number => 2 * n;
