package proofplay.web.edge;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class BodyBudgetTest {
    private final BodyBudget budget = new BodyBudget(1 << 20, Duration.ZERO);

    @Test
    void whileLargeBodiesFillItOnlySmallOnesPass() throws Exception {
        List<Integer> meanwhile = new ArrayList<>();

        int first = send(2 << 20, (request, response) -> {
            meanwhile.add(send(100 << 10, (second, answer) -> {}));
            meanwhile.add(send(1 << 10, (third, answer) -> {}));
        });

        assertThat(first).isEqualTo(200);
        assertThat(meanwhile).containsExactly(503, 200);
        assertThat(send(100 << 10, (request, response) -> {})).isEqualTo(200);
    }

    private int send(int bytes, FilterChain rest) throws IOException, ServletException {
        MockHttpServletRequest request = new MockHttpServletRequest("POST", "/");
        request.setContent(new byte[bytes]);
        MockHttpServletResponse response = new MockHttpServletResponse();
        budget.doFilter(request, response, rest);
        return response.getStatus();
    }
}
