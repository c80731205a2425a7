# Draws time against digits on log scales. Each input line: log10(digits), our ms, the peer's ms.
function x(power) { return 80 + (power - 2) * 104 }
function y(time) { return 310 - (log(time) / log(10) + 4) * 35 }
function label(at_x, at_y, anchor, colour, text) {
	printf "<text x='%.0f' y='%.0f' text-anchor='%s' fill='%s'>%s</text>\n", at_x, at_y, anchor, colour, text
}
function series(times, colour, name,    power, points) {
	if (!times[7]) return
	for (power = 2; power <= 7; power++) {
		points = points sprintf("%.0f,%.1f ", x(power), y(times[power]))
		printf "<circle cx='%.0f' cy='%.1f' r='3.5' fill='%s'/>\n", x(power), y(times[power]), colour
	}
	printf "<polyline points='%s' fill='none' stroke='%s' stroke-width='2'/>\n", points, colour
	label(x(7) + 10, y(times[7]) + 4, "start", colour, name)
}
{ ours[$1] = $2; peer[$1] = $3 }
END {
	print "<svg xmlns='http://www.w3.org/2000/svg' width='690' height='360' font-family='sans-serif' font-size='13'>"
	print "<rect width='690' height='360' fill='white'/>"
	label(345, 24, "middle", "#111", "Time for one integer square root, decimal text to decimal text")
	split("100 ns,1 µs,10 µs,100 µs,1 ms,10 ms,100 ms,1 s", times, ",")
	for (i = 1; i <= 8; i++) {
		printf "<path d='M80 %.0f H600' stroke='#ddd'/>\n", y(10 ^ (i - 5))
		label(70, y(10 ^ (i - 5)) + 4, "end", "#555", times[i])
	}
	split("100 1,000 10,000 100,000 1,000,000 10,000,000", sizes, " ")
	for (i = 2; i <= 7; i++) label(x(i), 330, "middle", "#555", sizes[i - 1])
	label(340, 350, "middle", "#555", "digits in the number")
	series(peer, "#c2571a", "GMP")
	series(ours, "#1a5fb4", "Tangent")
	print "</svg>"
}
