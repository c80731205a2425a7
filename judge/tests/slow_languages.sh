#!/bin/sh
# C++, Java, Rust and Go.
# shellcheck source=judge/tests/lib.sh
. "$(dirname "$0")/lib.sh"

sum_problem p

# usage: language TOOL FILE BROKEN <<'END'; the text adds two numbers.
language() {
	have "$1" || { skip "$2: no $1 (default-jdk, rustc, golang-go)" && return; }
	write "$2"
	judge test p "$2" --memory-limit 32
	expect "$2 is a source" 0 '2/2'

	put "bad-$2" "$3"
	judge test p "bad-$2"
	expect 'and its error names the file' 1 CE "bad-$2:2"
}

language javac a.java 'class A {\nint x = y; }\n' <<'END'
package x.y;
class Helper {}
public class Sum {
	public static void main(String[] s) {
		var in = new java.util.Scanner(System.in);
		System.out.println(in.nextInt() + in.nextInt());
	}
}
END
language rustc a-b.rs 'fn main() {\nx; }\n' <<'END'
fn main() {
	let mut line = String::new();
	std::io::stdin().read_line(&mut line).unwrap();
	println!("{}", line.split_whitespace().map(|w| w.parse::<i32>().unwrap()).sum::<i32>());
}
END
language go a_test.go 'package main\nfunc main() { x }\n' <<'END'
package main
import "fmt"
func main() {
	var a, b int
	fmt.Scan(&a, &b)
	fmt.Println(a + b)
}
END

if have javac; then
	put Hog.java 'class Hog { public static void main(String[] s) { System.out.println(new long[20000000].length); } }\n'
	judge test p Hog.java --memory-limit 32
	expect "Java's own refusal of memory is MLE" 1 MLE

	write Two.java <<'END'
class Helper { public static void main(String[] s) { System.out.println("helper"); } }
public class Two { public static void main(String[] s) { System.out.println(3); } }
END
	judge test p Two.java --case 1
	expect "Java starts at its public class" 0
fi

if has_cpp; then
	put deep.cpp '#include <algorithm>\nstruct P {} p[3];\nint main() {\n\tstd::sort(p, p + 3);\n}\n'
	judge test p deep.cpp
	check "an error deep in a template leads with the user's line" test "$(sed -n '2s/^ *\(deep.cpp:4\):.*/\1/p' "$work/out")" = deep.cpp:4
	put standard.cpp '#include <cstdio>\nint main() { printf("%%ld %%d\\n", __cplusplus, (int)sizeof(void *)); }\n'
	judge run standard.cpp p/1.in --profile codeforces
	expect "Codeforces's C++ is 64-bit C++20" 0 '202002 8'
	run env CXX="${CXX:-c++} -std=c++14" "$JUDGE" run standard.cpp p/1.in --profile codeforces
	expect 'a standard in CXX wins' 0 201402

	write itself.cpp <<'END'
#if !__INCLUDE_LEVEL__
#include __FILE__
int main() { printf("%d\n", (int)isqrt_u64(9)); }
#else
#include <stdio.h>
#include "isqrt.h"
#endif
END
	judge test p itself.cpp --case 1
	expect 'a source that includes itself may use a snippet' 0
else
	skip "a C++ user's set-up: install g++"
fi
