package orderup.web.access;

import com.fasterxml.jackson.annotation.JsonProperty;

/** A caller's role. An admin's role applies everywhere, and each of the others applies in one restaurant. */
public enum Role {
    @JsonProperty("viewer")
    VIEWER(Permission.READ),
    @JsonProperty("server")
    SERVER(Permission.WORK),
    @JsonProperty("cook")
    COOK(Permission.WORK),
    @JsonProperty("manager")
    MANAGER(Permission.MANAGE),
    @JsonProperty("admin")
    ADMIN(Permission.ADMINISTER);

    private final Permission highest;

    Role(Permission highest) {
        this.highest = highest;
    }

    public boolean has(Permission permission) {
        return highest.compareTo(permission) >= 0;
    }
}
