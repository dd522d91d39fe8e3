//! A pseudo-language without one plain letter, in which any text that bypasses the catalogues stands out.

const ACCENTED: [&str; 2] = ["áƀçđéƒğĥíĵķļɱñóþǫŕšţúṽŵẋýž", "ÁƁÇĐÉƑĞĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ"];

/// `Waste in {year}` becomes `Ŵášţé íñ {year}`.
pub fn accented(pattern: &str) -> String {
    let mut is_name = false;
    let accent = |letter: char| {
        is_name = letter == '{' || (is_name && letter != '}');
        let place = letter.to_digit(36).and_then(|digit| digit.checked_sub(10)).filter(|_| !is_name);
        let alphabet = ACCENTED[usize::from(letter.is_uppercase())];
        place.and_then(|place| alphabet.chars().nth(place as usize)).unwrap_or(letter)
    };
    pattern.chars().map(accent).collect()
}
