// Russian text in Latin letters, after the BGN/PCGN system of English-language
// maps, without its optional middle dots. Other characters pass through.
use 'std/text'

consonant = 'б':'b' | 'в':'v' | 'г':'g' | 'д':'d' | 'ж':'zh' | 'з':'z' | 'к':'k'
          | 'л':'l' | 'м':'m' | 'н':'n' | 'п':'p' | 'р':'r' | 'с':'s' | 'т':'t'
          | 'ф':'f' | 'х':'kh' | 'ц':'ts' | 'ч':'ch' | 'ш':'sh' | 'щ':'shch'
other     = 'а':'a' | 'е':'ye' | 'ё':'yë' | 'и':'i' | 'й':'y' | 'о':'o' | 'у':'u'
          | 'ъ':'”' | 'ы':'y' | 'ь':'’' | 'э':'e' | 'ю':'yu' | 'я':'ya'

// Capitals that give one letter.
Consonant = 'Б':'B' | 'В':'V' | 'Г':'G' | 'Д':'D' | 'З':'Z' | 'К':'K' | 'Л':'L' | 'М':'M'
          | 'Н':'N' | 'П':'P' | 'Р':'R' | 'С':'S' | 'Т':'T' | 'Ф':'F'
Other     = 'А':'A' | 'И':'I' | 'Й':'Y' | 'О':'O' | 'У':'U' | 'Ъ':'”' | 'Ы':'Y' | 'Ь':'’' | 'Э':'E'

// The rest depend on their word: Жук is Zhuk, and ЖУК is ZHUK.
CONSONANT = Consonant | 'Ж':'ZH' | 'Х':'KH' | 'Ц':'TS' | 'Ч':'CH' | 'Ш':'SH' | 'Щ':'SHCH'
OTHER     = Other | 'Е':'YE' | 'Ё':'YË' | 'Ю':'YU' | 'Я':'YA'
consonant = consonant | Consonant | 'Ж':'Zh' | 'Х':'Kh' | 'Ц':'Ts' | 'Ч':'Ch' | 'Ш':'Sh' | 'Щ':'Shch'
other     = other | Other | 'Е':'Ye' | 'Ё':'Yë' | 'Ю':'Yu' | 'Я':'Ya'

// After a consonant, е and ё lose their y. The weight makes this reading win.
plainE = ('е':'e' | 'ё':'ë' | 'Е':'E' | 'Ё':'Ë') 1

ordinary   = (consonant plainE? | other)+
inCapitals = intersect![(CONSONANT plainE? | OTHER)+, upper{2,}]

russianWord = ordinary | inCapitals 2
between     = subtract![copy, russianWord]

main = (russianWord? between)* russianWord?

// The compiler proves that any text is accepted, and that no Russian letter is left.
main <: .* -> [^а-яёА-ЯЁ]*

test main 'Москва' -> 'Moskva', 'Екатеринбург' -> 'Yekaterinburg',
  'Достоевский' -> 'Dostoyevskiy', 'Хрущёв' -> 'Khrushchëv', 'ёлка' -> 'yëlka',
  'объём' -> 'ob”yëm', 'Юрьевец' -> 'Yur’yevets', 'Нижний Новгород' -> 'Nizhniy Novgorod',
  'Жук и ЖУК' -> 'Zhuk i ZHUK', 'Я' -> 'Ya', 'ЩЕ' -> 'SHCHE', 'ЕЛЬЦИН' -> 'YEL’TSIN',
  'Ростов-на-Дону, 2024 (Russia)' -> 'Rostov-na-Donu, 2024 (Russia)',
  'Съешь же ещё этих мягких французских булок, да выпей чаю.'
    -> 'S”yesh’ zhe yeshchë etikh myagkikh frantsuzskikh bulok, da vypey chayu.',
  'СЪЕШЬ ЖЕ ЕЩЁ ЭТИХ МЯГКИХ ФРАНЦУЗСКИХ БУЛОК, ДА ВЫПЕЙ ЧАЮ.'
    -> 'S”YESH’ ZHE YESHCHË ETIKH MYAGKIKH FRANTSUZSKIKH BULOK, DA VYPEY CHAYU.'
