import type { Random } from './random'

export const GIVEN_NAMES = [
  ...['Alice', 'Ben', 'Chloe', 'Diego', 'Elena', 'Farid', 'Grace', 'Hugo', 'Ines', 'Jonas'],
  ...['Keiko', 'Liam', 'Maya', 'Noah', 'Priya', 'Sam'],
]
export const FAMILY_NAMES = [
  ...['Adams', 'Berg', 'Chen', 'Diaz', 'Evans', 'Fischer', 'Gupta', 'Haddad', 'Ito', 'Jones'],
  ...['Kim', 'Lopez', 'Moreau', 'Novak', 'Okafor', 'Silva'],
]
export const CITIES = ['Lisbon', 'Osaka', 'Denver', 'Nairobi', 'Oslo', 'Lima', 'Leeds', 'Perth']
const ADJECTIVES = [
  ...['Amber', 'Blue', 'Bright', 'Calm', 'Clear', 'Early', 'Golden', 'Green', 'High', 'Little'],
  ...['North', 'Open', 'Quiet', 'Silver', 'Sunny', 'Swift'],
]
export const NOUNS = [
  ...['bridge', 'cedar', 'cloud', 'field', 'forest', 'garden', 'harbor', 'hill', 'island', 'lake'],
  ...['maple', 'meadow', 'river', 'stone', 'trail', 'valley'],
]
export const SENTENCES = [
  'Ready for a first review.',
  'Updated after the last meeting.',
  'A short note for the team.',
  'Planned for early next month.',
  'Shared with everyone on the project.',
  'More details will follow soon.',
  'Checked again this morning.',
  'Kept here for reference.',
]

export const personOf = (random: Random): string =>
  `${random.pick(GIVEN_NAMES)} ${random.pick(FAMILY_NAMES)}`

export const phraseOf = (random: Random): string =>
  `${random.pick(ADJECTIVES)} ${random.pick(NOUNS).replace(/./, (first) => first.toUpperCase())}`

export const slugOf = (random: Random): string => phraseOf(random).toLowerCase().replace(' ', '-')
