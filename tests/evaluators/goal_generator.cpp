#include "evaluators/goal_generator.hpp"

#include <cctype>
#include <sstream>

namespace burnish {
namespace {

// Each line adds alternatives to a symbol, with " ; " between them. `$name` stands for a symbol.
// The first alternative of a symbol does not lead back to it.
constexpr std::string_view common_rules = R"(
var U1 ; U2 ; F1 ; F2 ; X ; Y ; I ; R ; A ; G ; L ; C ; N
out U1 ; U2 ; F1 ; F2 ; F3 ; F4 ; X
small 0 ; 1 ; 2 ; 3 ; 4 ; 1 ; 2 ; -1 ; -2 ; 7 ; -7
int $small ; $small ; $small ; 60 ; 61 ; 64 ; 97 ; 255 ; 256 ; 4294967297 ; -2147483648
int 9007199254740992 ; 9007199254740993 ; -9007199254740995 ; 1152921504606846975
int -1152921504606846976 ; -1152921504606846975 ; 1073741823
float 0.0 ; -0.0 ; 1.0 ; -1.0 ; 2.0 ; 0.5 ; -0.5 ; 2.5 ; -2.5 ; 3.5 ; 0.1 ; -3.0 ; 1.0e20 ; 1.0e308
float 0.49999999999999994 ; 9007199254740992.0 ; -9007199254740996.0 ; 1.0e-300 ; 4503599627370497.0
number $int ; $int ; $float
atom a ; b ; ab ; abc ; aba ; aa ; '' ; [] ; '[]' ; {} ; 'A' ; 'a b' ; '12' ; '1' ; f ; '[|]' ; '_'
text $atom ; $atom ; $atom ; $int
simple a ; b ; 1 ; 4294967297 ; $var ; $var ; $atom ; $number
term $simple ; $simple ; $simple ; f($term) ; g($term) ; f($term,$term) ; $term - $simple ; $list
any $term ; $var ; $text ; $number ; $partial ; [a|b] ; "a" ; foo(1)
list [] ; [$term] ; [$simple,$simple] ; [$simple,$term,$simple] ; [a,b,a] ; [$atom,$atom,$atom,$atom]
numbers [] ; [$number] ; [$number,$number] ; [$small,$number,$small,$number]
partial $out ; [$simple|$var] ; [$out,$out|$out] ; [$out] ; [$out,$out] ; [$out|$out] ; [f,$out|$out]
outlist $out ; $out ; $out ; $partial ; $list ; L
count $out ; $out ; $small
outint $out ; $int
outtext $out ; $out ; $text
expr $number ; $number ; $small ; $unary($expr) ; $binary($expr,$expr) ; $constant
flat $unary($number) ; $binary($number,$number) ; $binary($int,$small) ; $binary($number,$small)
constant pi ; e ; epsilon ; inf ; nan ; cputime ; random ; max_integer ; [$int] ; [a] ; "a" ; "ab" ; I
unary - ; + ; abs ; sign ; floor ; ceiling ; truncate ; round ; integer ; float ; \ ; msb ; lsb ; inc
unary popcount ; sqrt ; exp ; log ; log10 ; sin ; cos ; tan ; asin ; acos ; atan ; sinh ; cosh ; tanh
unary float_integer_part ; float_fractional_part ; numerator ; denominator ; rational ; random ; dec
binary + ; - ; * ; / ; // ; mod ; rem ; div ; min ; max ; ^ ; ** ; >> ; << ; /\ ; \/ ; xor ; gcd
binary rdiv ; atan2 ; atan ; copysign ; / ; ** ; ^
relation < ; =< ; =:= ; =\= ; >= ; >
test var ; nonvar ; atom ; number ; integer ; float ; atomic ; compound ; callable ; is_list ; list ; is_dict
test ground ; acyclic_term ; string ; rational
comparison = ; \= ; == ; \== ; dif ; ?= ; unify_with_occurs_check ; subsumes_term ; =@= ; \=@=
comparison @< ; @=< ; @> ; @>=
order $out ; $out ; (<) ; (=) ; (>)
pair $simple - $simple ; $atom - $small ; $small - $var
pairs [] ; [$pair] ; [$pair,$pair] ; [$pair,$pair,$pair,$pair]
code 97 ; 98 ; 49 ; 50 ; 48 ; 45 ; 46 ; 32 ; 91 ; 93 ; 0 ; 233 ; 127
char a ; b ; '1' ; '2' ; '0' ; (-) ; ' ' ; '[' ; ']' ; 'Z' ; '_' ; '\n' ; '\t' ; (+)
codes [] ; [$code] ; [$code,$code] ; [$code,$code,$code] ; [49,50] ; [45,49,46,53] ; [48,48,55]
chars [] ; [$char] ; [$char,$char] ; [$char,$char,$char] ; ['1','2'] ; ['2','.','5','0'] ; [a,b]
outcodes $out ; $out ; $codes ; [$code|$out] ; [$out,$code|$out] ; $partial
outchars $out ; $out ; $chars ; [$char|$out] ; [$out,$char|$out] ; $partial
outnumber $out ; $out ; 12 ; 1 ; 7 ; $number
calculation F1 is $flat ; F1 is $flat ; F1 is $flat ; F1 is $expr ; $relation($number,$number)
goal $out is $flat ; $out is $expr
goal $any is $expr ; $relation($expr,$expr) ; $relation($number,$number) ; $relation(I,I) ; $out is I
goal sum_list($numbers,$out) ; max_list($numbers,$out) ; min_list($numbers,$out)
goal succ($outint,$outint) ; between($int,$int,$outint) ; between($small,$small,$out)
goal $test($term) ; $test($var) ; $test($any) ; $comparison($term,$term) ; $comparison($var,$term)
goal $comparison(f($simple,$simple),f($simple,$simple)) ; $comparison(f($var,$var),f($var,$var))
goal $comparison($number,$number) ; compare($order,$term,$term) ; compare($order,$atom,$atom)
goal functor($term,$outtext,$count) ; functor($var,$text,$small) ; arg($count,$term,$term)
goal arg($count,f($term,$term,$term),$var) ; $term =.. $outlist ; $var =.. [$text|$list]
goal copy_term($term,$term) ; term_variables($term,$outlist) ; copy_term_nat($term,$term)
goal length($list,$count) ; length($partial,$count) ; nth0($count,$list,$term) ; nth($count,$list,X)
goal nth1($count,$list,$var) ; nth1($small,$partial,$var) ; member($term,$list) ; member($var,$list)
goal memberchk($term,$list) ; memberchk($simple,$partial) ; append($list,$term,$outlist)
goal append($out,$outlist,$list) ; reverse($list,$outlist) ; last($list,$term)
goal sort($list,$outlist) ; msort($list,$outlist) ; msort($numbers,$out) ; keysort($pairs,$outlist)
goal atom_length($text,$count) ; atom_codes($outtext,$outcodes) ; atom_chars($outtext,$outchars)
goal number_codes($outnumber,$outcodes) ; number_chars($outnumber,$outchars)
goal name($outtext,$outcodes) ; char_code($char,$out) ; char_code($outtext,$code)
goal atom_concat($outtext,$outtext,$outtext) ; atom_concat($outtext,$outtext,$text)
goal sub_atom($text,$count,$count,$count,$outtext) ; sub_atom(ababa,$count,$count,$count,$outtext)
unbound U1 ; U2 ; U1 ; U2 ; U3
ground a ; b ; 1 ; 2 ; 1.0 ; -1 ; [] ; [a] ; f(a) ; g(1) ; f(a,b) ; ab ; (<) ; a-1 ; [97] ; "a" ; 0.0
bound $ground ; $ground ; f($unbound) ; [$unbound|$unbound] ; f($unbound,$unbound) ; [a|b]
unknown $bound ; $bound ; $unbound
proper [] ; [a] ; [$unbound] ; [1,b] ; [f,a] ; [$unbound,$unbound]
structure f(a) ; f($unbound) ; [a] ; g(1) ; f(a,$unbound)
name a ; b ; ab ; f ; ''
)";

constexpr std::string_view gnu_rules = R"(
atom '.'
goal for($outint,$int,$int) ; for($out,$small,$small)
)";

constexpr std::string_view swi_rules = R"(
int 1152921504606846976 ; 2305843009213693951 ; -2305843009213693952 ; 9223372036854775807
int -9223372036854775808 ; 18446744073709551616 ; -100000000000000000000001
float 1.0Inf ; -1.0Inf ; 1.5NaN ; 5.0e-324 ; 1.8446744073709552e19
number $rational
flat $binary($binary($rational,$rational),$small) ; $binary($small,$unary($rational))
rational 1r2 ; -7r2 ; 1r3 ; 5r2 ; 22r7 ; 100000000000000000000001r3
atom é ; 'aā' ; 'ā' ; 'a😀' ; 'ÿ' ; 'a😀b' ; 'a\xFFFD\' ; 'a\0\b' ; '.' ; dict
string "" ; "a" ; "ab" ; "12" ; "é" ; "aā" ; "b" ; "aba"
text $string ; $string
simple $string
term f()
bound f()
structure f()
code 257 ; 128512 ; 55296 ; 1114112
char é ; 'ā'
numeral '12' ; '-3' ; '007' ; '1.50' ; '-0.0' ; '0x1A' ; '1e5' ; ' 1' ; '1 ' ; '+1' ; inf ; nan ; (-)
numeral "12" ; "-2.5" ; "foo" ; '' ; "" ; ' ' ; 'a1' ; '1r2' ; '1_000' ; '-inf' ; '123456789012345678901'
line "a,b" ; " a , b " ; ",a,,b," ; "" ; " " ; "a  b" ; ", ,a, ,b, " ; 'a,1,' ; ",," ; "a ,, b"
line "$gap$gap$gap$gap$gap" ; "$gap$gap$gap"
gap a ; , ; \s ; ,\s ; b
set "" ; "," ; " " ; ", " ; ',' ; ',,' ; a
texts [] ; [$text] ; [$text,$text] ; [$text,$text,$text]
class alnum ; alpha ; ascii ; cntrl ; csym ; csymf ; digit ; end_of_line ; graph ; lower ; newline
class punct ; space ; upper ; white ; digit($count) ; upper($outtext) ; lower($outtext)
ascii $char ; $code ; 11 ; 13 ; 31 ; 33 ; 47 ; 57 ; 58 ; 64 ; 65 ; 90 ; 96 ; 122 ; 123 ; 126
type any ; atom ; atomic ; boolean ; callable ; compound ; float ; ground ; integer ; list ; nonneg
type nonvar ; number ; positive_integer ; proper_list ; rational ; string ; var ; list($type)
type list_or_partial_list ; oneof($list) ; between($small,$int)
option f($simple) ; g($simple) ; f = $simple ; $simple = 1 ; f ; f(a,b)
options [] ; [$option] ; [$option,$option] ; [$option,$option,$option]
direction (@<) ; (@=<) ; (@>) ; (@>=)
conversion atom_string ; string_to_atom ; upcase_atom ; downcase_atom ; string_upper ; string_lower
goal plus($outint,$outint,$outint) ; numlist($small,$int,$outlist) ; between($int,inf,$int)
goal sumlist($numbers,$out) ; must_be($type,$term) ; must_be($type,$simple)
goal compound_name_arity($term,$outtext,$count) ; compound_name_arguments($term,$outtext,$outlist)
goal compound_name_arity($out,$atom,$small) ; compound_name_arguments($out,$atom,$list)
goal option(f($simple),$options) ; option(f($simple),$options,$simple)
goal sort($small,$direction,$pairs,$outlist) ; sort(0,$direction,$list,$out)
goal string_length($text,$count) ; string_codes($outtext,$outcodes) ; string_chars($outtext,$outchars)
goal atom_number($numeral,$outnumber) ; atom_number($out,$number) ; number_string($outnumber,$numeral)
goal number_string($number,$out) ; $conversion($outtext,$outtext) ; $conversion($text,$out)
goal string_code($small,$text,$outint) ; string_concat($outtext,$outtext,$outtext)
goal sub_string($text,$count,$count,$count,$outtext) ; atomic_list_concat($texts,$outtext)
goal atomic_list_concat($texts,$text,$outtext) ; atomic_list_concat($outlist,$set,$line)
goal split_string($line,$set,$set,$outlist) ; char_type($ascii,$class) ; code_type($ascii,$class)
)";

constexpr int max_depth = 6;

}  // namespace

GoalGenerator::GoalGenerator(Dialect dialect, unsigned seed) : random_(seed) {
  add_rules(common_rules);
  if (dialect == Dialect::swi) add_rules(swi_rules);
  if (dialect == Dialect::gnu) add_rules(gnu_rules);
}

void GoalGenerator::add_rules(std::string_view text) {
  std::istringstream lines{std::string(text)};
  std::string symbol;
  for (std::string line; lines >> symbol >> std::ws && std::getline(lines, line);) {
    line += " ; ";
    for (std::size_t end = 0; (end = line.find(" ; ")) != std::string::npos;) {
      rules_[symbol].push_back(line.substr(0, end));
      line.erase(0, end + 3);
    }
  }
}

std::string GoalGenerator::value(char letter) {
  static const std::map<char, std::string> symbols{
      {'U', "unbound"}, {'I', "int"},    {'R', "float"},     {'A', "name"},
      {'G', "ground"},  {'L', "proper"}, {'C', "structure"}, {'N', "bound"}};
  const auto symbol = symbols.find(letter);
  return expand(symbol == symbols.end() ? "unknown" : symbol->second, 0);
}

std::string GoalGenerator::expand(const std::string& symbol, int depth) {
  const std::vector<std::string>& alternatives = rules_.at(symbol);
  const std::string& rule = alternatives[depth > max_depth ? 0 : random_() % alternatives.size()];
  std::string text;
  for (std::size_t i = 0; i < rule.size();) {
    if (rule[i] != '$') {
      text += rule[i++];
      continue;
    }
    std::string inner;
    while (++i < rule.size() && std::islower(rule[i]) != 0) inner += rule[i];
    // Now and then a goal gets an argument of the wrong type.
    const bool is_spoiled = symbol == "goal" && rule[i] != '(' && one_in(12);
    text += expand(is_spoiled ? "any" : inner, depth + 1);
  }
  return text;
}

}  // namespace burnish
