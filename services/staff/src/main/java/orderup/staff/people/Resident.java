package orderup.staff.people;

import jakarta.validation.Valid;

/** A profile together with the country by whose rules it is checked. The country is empty when it is not known. */
@FitsCountry
record Resident(@Valid Profile profile, String country, boolean complete) {}
