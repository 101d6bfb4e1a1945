package orderup.kitchen.imports;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import orderup.kitchen.menu.Menu;
import orderup.kitchen.restaurants.Restaurants;
import orderup.spreadsheets.SpooledFile;
import orderup.web.ApiPaths;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.requests.UploadLimit;
import org.springframework.context.annotation.Bean;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class MenuImportRoutes {
    private static final String PATH = ApiPaths.RESTAURANT + "/menu/import";

    private final Menu menu;
    private final Restaurants restaurants;

    MenuImportRoutes(Menu menu, Restaurants restaurants) {
        this.menu = menu;
        this.restaurants = restaurants;
    }

    @Bean
    static UploadLimit menuFileLimit() {
        return new UploadLimit(PATH, 10);
    }

    @Operation(
            summary = "Add the items in a file to the menu, or update them",
            description =
                    "The file is the body. The query may hold dryRun, map, decimal and encoding, as for an order file.")
    @PostMapping(PATH)
    @Needs(Permission.MANAGE)
    MenuFile.MenuImportOutcome fill(@PathVariable String restaurant, HttpServletRequest request) throws IOException {
        String currency = restaurants.get(restaurant).currency();
        var query = new UploadQuery(request, "dryRun", "map", "decimal", "encoding");
        try (SpooledFile spooled = UploadQuery.spoolBody(request)) {
            var file = new MenuFile(spooled.path(), query, currency, menu.items(restaurant));
            if (!query.flag("dryRun")) {
                menu.saveAll(restaurant, file.items());
            }
            return file.outcome();
        }
    }
}
