package orderup.kitchen.imports;

import java.time.ZoneId;
import java.util.List;
import orderup.contracts.Restaurant;
import orderup.kitchen.restaurants.Restaurants;
import orderup.spreadsheets.TableFile;
import orderup.web.access.Needs;
import orderup.web.access.Permission;
import orderup.web.pages.OfficeLayout;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The import page. Its script sends the file to the API, first as a dry run and then to store it. */
@Controller
@RequestMapping("/r/{restaurant}/import")
@Needs(Permission.MANAGE)
class ImportPages {
    private static final int PAGE_SIZE = 50;
    private static final List<String> MAPPABLE_FIELDS =
            List.of("order", "item", "quantity", "unitPrice", "amount", "date", "time", "outlet");

    private final Imports imports;
    private final OrderImporter importer;
    private final Restaurants restaurants;

    ImportPages(Imports imports, OrderImporter importer, Restaurants restaurants) {
        this.imports = imports;
        this.importer = importer;
        this.restaurants = restaurants;
    }

    @GetMapping
    String show(@PathVariable String restaurant, @RequestParam @Nullable String cursor, Model model) {
        Restaurant settings = restaurants.get(restaurant);
        model.addAttribute("settings", settings)
                .addAttribute("zone", ZoneId.of(settings.timeZone()))
                .addAttribute("fields", MAPPABLE_FIELDS)
                .addAttribute("megabytes", TableFile.MAX_MEGABYTES)
                .addAttribute("imports", imports.page(restaurant, cursor, PAGE_SIZE));
        return "imports/import";
    }

    @PostMapping("/{id}/withdraw")
    String withdraw(@PathVariable String restaurant, @PathVariable String id) {
        importer.withdraw(restaurant, id);
        return "redirect:" + OfficeLayout.pathOf(restaurant) + "/import?done=withdrawn";
    }
}
