package orderup.staff.people;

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

/** The phone number, state and postcode are written as the country writes them. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Constraint(validatedBy = FitsCountry.Check.class)
@interface FitsCountry {
    String message() default "";

    Class<?>[] groups() default {};

    Class<? extends Payload>[] payload() default {};

    final class Check implements ConstraintValidator<FitsCountry, Resident> {
        /** The states, the district, the territories and the armed forces' three. */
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
        public boolean isValid(Resident resident, ConstraintValidatorContext context) {
            Profile profile = resident.profile();
            String country = resident.country();
            Map<String, String> faults = new HashMap<>();
            if (profile.phone() != null
                    && !country.isEmpty()
                    && !PhoneNumberUtil.getInstance().isPossibleNumber(profile.phone(), country)) {
                faults.put("phone", "{objection.phone}");
            }
            faultOf("state", profile.state(), STATES.get(country), resident)
                    .ifPresent(fault -> faults.put("state", fault));
            faultOf("postcode", profile.postcode(), POSTCODES.get(country), resident)
                    .ifPresent(fault -> faults.put("postcode", fault));
            context.disableDefaultConstraintViolation();
            faults.forEach((field, message) -> context.buildConstraintViolationWithTemplate(message)
                    .addPropertyNode(field)
                    .addConstraintViolation());
            return faults.isEmpty();
        }

        private static Optional<String> faultOf(
                String field, @Nullable String value, @Nullable String form, Resident resident) {
            if (form == null
                    || (value == null
                            ? !resident.complete()
                            : value.toUpperCase(Locale.ROOT).matches(form))) {
                return Optional.empty();
            }
            String wrong = "{objection." + field + (resident.country().equals("US") ? ".US}" : "}");
            return Optional.of(value == null ? Profile.REQUIRED : wrong);
        }
    }
}
