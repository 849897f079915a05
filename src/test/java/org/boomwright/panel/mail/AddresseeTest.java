package org.boomwright.panel.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.boomwright.input.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AddresseeTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Expert A                               | Expert A        | ``
            Expert A @ Plant 2                     | Expert A @ Plant 2 | ``
            Expert A, a@example.com                | Expert A        | a@example.com
            Expert A (sales) <a+b@example.com>;    | Expert A (sales) | a+b@example.com
            "A, Expert" <o'a@example.com>          | A, Expert       | o'a@example.com
            a@example.com\tExpert A                | Expert A        | a@example.com
            Expert\tA\ta@example.com               | Expert A        | a@example.com
            a@example.com                          | a@example.com   | a@example.com
            专家甲，a@example.com                    | 专家甲           | a@example.com
            专家甲 <a@bücher.example>               | 专家甲           | a@xn--bcher-kva.example
            """)
    void aLineIsReadAsItWasCopied(String line, String name, String address) {
        assertThat(Addressee.parse("\n" + line + "\r\n")).containsExactly(new Addressee(name, address));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A a@example",
                "A a@",
                "A a@@example.com",
                "A a..b@example.com",
                "A a@example.com.",
                "A ä@example.com",
                "a@example.com, b@example.com"
            })
    void aDoubtfulLineIsRefusedByItsNumber(String line) {
        assertThatThrownBy(() -> Addressee.parse("Expert B\n\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("Names, line 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a@example.com\r\nBcc: b@example.com", "a@example.com,b@example.com", "A <a@example.com>"})
    void aContactHoldsOnePlainAddress(String address) {
        assertThatThrownBy(() -> new Contact(address, Contact.NONE.language())).isInstanceOf(InputException.class);
    }
}
