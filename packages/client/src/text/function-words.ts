/** English words that frame a question and name no subject. A site may use them too seldom for rarity to tell. */
export const FUNCTION_WORDS = new Set(
  `a about also am an and any are as at be been being but by can could did do does for from had has have how i if
  in into is it its may me might must my no not of on or our should so some such than that the their them there these
  they this those to us was we were what when where whether which who why will with would you your`.split(
    /\s+/,
  ),
);
