package orderup.staff.accounts;

import jakarta.validation.Valid;

/**
 * A profile together with the country by whose rules it is validated.
 *
 * @param country empty if it is not known
 * @param complete whether the state and postcode are required, in a country that has a rule for them
 */
@ValidForCountry
record ProfileInCountry(@Valid Profile profile, String country, boolean complete) {}
