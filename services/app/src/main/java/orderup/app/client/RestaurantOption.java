package orderup.app.client;

import picocli.CommandLine.Option;

/** The flag that says which restaurant a command is about. */
public final class RestaurantOption {
    @Option(names = "--restaurant", paramLabel = "ID", defaultValue = "main", description = "The restaurant.")
    private String id = "";

    public String id() {
        return id;
    }

    /** The restaurant's path in the API. */
    public String path() {
        return ApiClient.restaurantPath(id);
    }
}
