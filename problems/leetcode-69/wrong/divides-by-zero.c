/* Verdict: RE. For x = 0 the guess reaches 0, and the next step divides by it. */
int mySqrt(int x) {
	volatile long long guess = 1;
	int step;
	for (step = 0; step < 40; step++) guess = (guess + x / guess) / 2;
	return (int)(guess * guess > x ? guess - 1 : guess);
}
