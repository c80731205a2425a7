/* Lowers numbers. */
#include "internal.h"

#define MACHINE_DIGITS 19

static bool try_text(Shrinking *shrinking, Word *word, const char *text) {
	const char *before = word->text;
	if (same(text, before)) return false;
	word->text = text;
	if (still_fails(shrinking)) return true;
	word->text = before;
	return false;
}

/* Small values first; then a binary search, as if all from some size up would fail. */
static void shrink_integer(Shrinking *shrinking, Word *word) {
	if (word->text[0] == '-') try_text(shrinking, word, word->text + 1);
	const char *sign = word->text[0] == '-' ? "-" : "";
	uint64_t low = 0, high;
	if (!parse_count(word->text + strlen(sign), 0, UINT64_MAX, &high)) return;
	while (low < high && has_time(shrinking)) {
		const uint64_t next = low < 3 ? low : low + (high - low) / 2;
		if (try_text(shrinking, word, format("%s%llu", next ? sign : "", (unsigned long long)next)))
			high = next;
		else
			low = next + 1;
	}
}

/* For long numbers and fractions: cuts runs of digits from the end, then makes them zeros. */
static void shrink_digits(Shrinking *shrinking, Word *word) {
	for (size_t chunk = strlen(word->text) / 2; chunk > 0; chunk /= 2) {
		size_t length;
		while ((length = strlen(word->text)) > chunk) {
			const size_t kept = length - chunk - (word->text[length - chunk - 1] == '.');
			if (kept == 0 || !is_digit(word->text[kept - 1]) ||
					!try_text(shrinking, word, copy_bytes(word->text, kept)))
				break;
		}
	}
	for (size_t chunk = strlen(word->text) / 2; chunk > 0 && !strchr(word->text, '.'); chunk /= 2) {
		char *text = format("%s", word->text);
		size_t end = strlen(text);
		while (end > 0 && text[end - 1] == '0') end--;
		if (end > chunk + 1)
			try_text(shrinking, word, (memset(text + end - chunk, '0', chunk), text));
	}
}

void shrink_word(Shrinking *shrinking, Word *word) {
	const char *digits = word->text + (word->text[0] == '-');
	if (word->removed || word->is_count || !is_digit(*digits) ||
			digits[strspn(digits, "0123456789.")])
		return;
	if (strchr(digits, '.') || strlen(digits) > MACHINE_DIGITS) shrink_digits(shrinking, word);
	shrink_integer(shrinking, word);
}
