package orderup.staff.accounts;

import com.google.i18n.phonenumbers.PhoneNumberUtil;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The phone number, state and postcode must have the form that is used in the restaurant's country. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Constraint(validatedBy = ValidForCountry.CountryValidator.class)
@interface ValidForCountry {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    final class CountryValidator implements ConstraintValidator<ValidForCountry, ProfileInCountry> {
        /** The codes of the states, the District of Columbia, the territories and the three military regions. */
        private static final String US_STATES = "A[AEKLPRSZ]|C[AOT]|D[CE]|F[LM]|G[AU]|HI|I[ADLN]|K[SY]|LA|M[ADEHINOPST]"
                + "|N[CDEHJMVY]|O[HKR]|P[ARW]|RI|S[CD]|T[NX]|UT|V[AIT]|W[AIVY]";

        private static final Map<String, String> STATES = Map.of(
                "US", US_STATES,
                "CA", "AB|BC|MB|N[BLSTU]|ON|PE|QC|SK|YT",
                "AU", "ACT|NSW|NT|QLD|SA|TAS|VIC|WA",
                "BR", ".+",
                "IN", ".+",
                "MX", ".+");

        private static final Map<String, String> POSTCODES = Map.ofEntries(
                Map.entry("US", "\\d{5}([- ]?\\d{4})?"),
                Map.entry("CA", "[A-Z]\\d[A-Z] ?\\d[A-Z]\\d"),
                Map.entry("GB", "[A-Z]{1,2}\\d[A-Z\\d]? ?\\d[A-Z]{2}"),
                Map.entry("NL", "\\d{4} ?[A-Z]{2}"),
                Map.entry("AU", "\\d{4}"),
                Map.entry("NZ", "\\d{4}"),
                Map.entry("BR", "\\d{5}-?\\d{3}"),
                Map.entry("IN", "\\d{3} ?\\d{3}"),
                Map.entry("JP", "\\d{3}-?\\d{4}"),
                Map.entry("DE", "\\d{5}"),
                Map.entry("ES", "\\d{5}"),
                Map.entry("FR", "\\d{5}"),
                Map.entry("IT", "\\d{5}"),
                Map.entry("MX", "\\d{5}"));

        @Override
        public boolean isValid(ProfileInCountry candidate, ConstraintValidatorContext context) {
            Profile profile = candidate.profile();
            String country = candidate.country();
            Map<String, String> faults = new HashMap<>();
            if (profile.phone() != null
                    && !country.isEmpty()
                    && !PhoneNumberUtil.getInstance().isPossibleNumber(profile.phone(), country)) {
                faults.put("phone", "{staff.refusal.phone}");
            }
            faultOf("state", profile.state(), STATES.get(country), candidate)
                    .ifPresent(fault -> faults.put("state", fault));
            faultOf("postcode", profile.postcode(), POSTCODES.get(country), candidate)
                    .ifPresent(fault -> faults.put("postcode", fault));
            context.disableDefaultConstraintViolation();
            faults.forEach((field, message) -> context.buildConstraintViolationWithTemplate(message)
                    .addPropertyNode(field)
                    .addConstraintViolation());
            return faults.isEmpty();
        }

        private static Optional<String> faultOf(
                String field, @Nullable String value, @Nullable String pattern, ProfileInCountry candidate) {
            if (pattern == null
                    || (value == null
                            ? !candidate.complete()
                            : value.toUpperCase(Locale.ROOT).matches(pattern))) {
                return Optional.empty();
            }
            String wrong = "{staff.refusal." + field + (candidate.country().equals("US") ? ".US}" : "}");
            return Optional.of(value == null ? Profile.REQUIRED : wrong);
        }
    }
}
