package orderup.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import orderup.web.problems.HttpRefusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultPageTest {
    private static ResultPage<Integer> firstPage(int rows, int limit) {
        return ResultPage.of(
                limit,
                count -> IntStream.rangeClosed(1, rows).limit(count).boxed().toList(),
                row -> "after-" + row);
    }

    @Test
    void aPageThatIsFollowedByMorePointsPastItsLastRow() {
        assertThat(firstPage(3, 2)).isEqualTo(new ResultPage<>(List.of(1, 2), "after-2"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 500})
    void theLastPageHasNoCursorEvenIfItIsFull(int rows) {
        assertThat(firstPage(rows, 500).rows()).hasSize(rows);
        assertThat(firstPage(rows, 500).next()).isNull();
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 501})
    void aLimitOutOfRangeIsRefused(int limit) {
        assertThatThrownBy(() -> firstPage(3, limit))
                .isInstanceOf(HttpRefusal.class)
                .hasMessage("limit must be from 1 to 500");
    }
}
