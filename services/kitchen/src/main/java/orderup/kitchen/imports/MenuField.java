package orderup.kitchen.imports;

import java.util.List;
import orderup.spreadsheets.LooseNames;

/** What a column of a menu file can hold. Each field lists the usual names of its column, the most likely first. */
enum MenuField {
    ID(
            "menuitemid itemid productid dishid id itemcode productcode code plu sku itemnumber itemno artikelnummer codigo token"),
    NAME(
            "itemname menuitem menuitemname productname dishname name item product dish title article artikel bezeichnung nombre producto plato articulo nom produit description"),
    CATEGORY("category categories categoryname menugroup group section department categoria categorie kategorie type"),
    PRICE(
            "price itemprice unitprice baseprice menuprice saleprice sellingprice defaultprice precio prix preis prezzo preco prijs"),
    STATION("station prepstation kitchenstation estacion"),
    MODIFIERS("modifiers options addons extras modificadores"),
    ALLERGENS("allergens allergies alergenos allergene allergenes");

    private final String names;

    MenuField(String names) {
        this.names = names;
    }

    List<String> names() {
        return List.of(names.split(" ", -1));
    }

    /** The field's name in {@code --map} and in the API's answers. */
    String apiName() {
        return LooseNames.key(name());
    }
}
